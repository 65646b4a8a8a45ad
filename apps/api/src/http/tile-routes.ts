import type { Archive, NetworkRecord } from "@ionoscope/archive";
import { formatGpsTime, InputError } from "@ionoscope/gnss";
import { type Bounds, coverageBounds, MODEL_KINDS } from "@ionoscope/ionosphere";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import {
  describeSurface,
  findNetwork,
  findSurface,
  latestTimeGps,
  noDataError,
  type SurfaceChoice,
} from "../exports/find-surface";
import { instant } from "../graphql/time-range";
import { contentKey } from "../scheduling/content-key";
import type { TaskCache } from "../scheduling/task-cache";
import type { ColourScale } from "../tiles/paint-tile";
import { TILE_QUANTITIES, type TileTask } from "../tiles/render-tile";
import { MAX_TILE_ZOOM, type TileAddress } from "../tiles/tile-geometry";
import { tileJson } from "../tiles/tile-json";
import { markIfUnchanged } from "./compressible-body";
import { HttpError } from "./http-error";
import { networkPath } from "./public-paths";
import type { RouteContext } from "./route-context";
import { TextParameters } from "./text-parameters";

interface TileRoute {
  Params: Record<"network" | "z" | "x" | "y", string>;
  Querystring: Record<string, unknown>;
}
type TileRequest = FastifyRequest<TileRoute>;

interface TileLayer {
  network: NetworkRecord;
  choice: SurfaceChoice;
  bounds: Bounds;
  task: Omit<TileTask, "tile">;
}

const CACHE_SECONDS = 60;
const SCALE_GRID = { columns: 24, rows: 24 };

function tileAddress({ z, x, y }: TileRequest["params"]): TileAddress {
  const tile = { z: Number(z), x: Number(x), y: Number(y) };
  const whole = [z, x, y].every((text) => /^\d+$/.test(text));
  if (whole && tile.z <= MAX_TILE_ZOOM && Math.max(tile.x, tile.y) < 2 ** tile.z) return tile;
  throw new HttpError(
    "NOT_FOUND",
    `There is no such tile. Zoom levels go from 0 to ${MAX_TILE_ZOOM}.`,
  );
}

/** Ends that are not given enclose the well-supported values, the same for every tile. */
async function colourScale(
  { min, max }: Partial<ColourScale>,
  rangeOfValues: () => Promise<{ min: number | null; max: number | null }>,
): Promise<ColourScale> {
  if (min !== undefined && max !== undefined) {
    if (min < max) return { min, max };
    throw new InputError("BAD_VALUE", `max (${max}) must be above min (${min}).`);
  }
  const range = await rangeOfValues();
  const lowest = min ?? Math.min(Math.floor(range.min ?? 0), (max ?? Infinity) - 1);
  return { min: lowest, max: max ?? Math.max(Math.ceil(range.max ?? 0), lowest + 1) };
}

async function findLayer(
  archive: Archive,
  tasks: TaskCache,
  request: TileRequest,
): Promise<TileLayer> {
  const { token: _, ...query } = request.query;
  const parameters = new TextParameters(query);
  const choice = {
    kind: parameters.choice("model", MODEL_KINDS) ?? "kriging",
    station: parameters.text("station")?.toUpperCase(),
  };
  const quantity = parameters.choice("quantity", TILE_QUANTITIES) ?? "vtec";
  const askedGps = parameters.time("time");
  const ends = {
    min: parameters.number("min", -1000, 1000),
    max: parameters.number("max", -1000, 1000),
  };
  // Unknown parameters pass: map libraries add their own to force a refresh.

  const network = await findNetwork(archive, request.params.network);
  const timeGps = askedGps ?? (await latestTimeGps(archive, network, choice));
  const surface = await findSurface(archive, network, choice, instant(timeGps));
  const stations = (await archive.listStations([network.id])).filter(({ code }) =>
    surface.models[0]?.stations.includes(code),
  );
  if (stations.length === 0) throw noDataError(network, describeSurface(choice), instant(timeGps));

  const bounds = coverageBounds(stations, network.settings);
  const inputs = {
    quantity,
    models: surface.fieldModels,
    tracks: surface.supportTracks,
  };
  const layout = { ...SCALE_GRID, bounds };
  const scale = await colourScale(ends, () =>
    tasks.run("evaluateGrids", { ...inputs, layout, timesGps: [timeGps] }),
  );
  return {
    network,
    choice,
    bounds,
    task: { ...inputs, timeGps, scale, simulated: network.simulated },
  };
}

/** Any page can show an image from anywhere; this lets WebGL maps do the same. */
async function allowAnyOrigin(_: FastifyRequest, reply: FastifyReply): Promise<void> {
  reply.header("access-control-allow-origin", "*");
}

/** XYZ tiles of a surface and their TileJSON, for other people's maps. */
export function tileRoutes(
  app: FastifyInstance,
  { archive, settings, access, limitRate }: RouteContext,
  tasks: TaskCache,
): void {
  const root = `${settings.basePath}/networks/:network`;
  const cacheControl = `${access.readRequiresToken ? "private" : "public"}, max-age=${CACHE_SECONDS}`;
  const options = { onRequest: [allowAnyOrigin, limitRate, access.requireRead] };

  app.get<TileRoute>(`${root}/tiles/:z/:x/:y.png`, options, async (request, reply) => {
    const tile = tileAddress(request.params);
    const task = { ...(await findLayer(archive, tasks, request)).task, tile };
    const tag = `W/"${contentKey([settings.version, task])}"`;
    reply.header("cache-control", cacheControl);
    if (markIfUnchanged(request, reply, tag)) return reply.send();
    // A map that is panned gives up many of the tiles that it has asked for.
    const client = { hasLeft: (): boolean => request.socket.destroyed };
    const png = await tasks.run("renderTile", task, client);
    return reply.type("image/png").send(png);
  });

  app.get<TileRoute>(`${root}/tiles.json`, options, async (request, reply) => {
    const { network, choice, bounds, task } = await findLayer(archive, tasks, request);
    // Time and scale are pinned, so that the tiles keep to the legend when newer data arrives.
    const path = networkPath(network.id, "tiles/{z}/{x}/{y}.png", {
      model: choice.kind,
      station: choice.station,
      quantity: task.quantity,
      time: formatGpsTime(task.timeGps),
      ...task.scale,
      token: typeof request.query.token === "string" ? request.query.token : undefined,
    });
    const url = `${request.protocol}://${request.host}${settings.basePath}${path}`;
    // It repeats the request's host, so a shared cache must not keep it.
    reply.header("cache-control", "private, no-cache");
    return tileJson({ ...task, url, network, surfaceName: describeSurface(choice), bounds });
  });
}
