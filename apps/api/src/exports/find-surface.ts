import type { Archive, ModelRecord, NetworkRecord } from "@ionoscope/archive";
import { formatGpsDate, formatGpsTime, type GpsSeconds, type TimeWindow } from "@ionoscope/gnss";
import { KRIGING_SEAM_SECONDS, type ModelKind, SUPPORT_REACH_SECONDS } from "@ionoscope/ionosphere";
import { ApiError } from "../graphql/api-error";
import { dayWindow, overlaps, widen } from "../graphql/time-range";
import type { ModelSource } from "../tasks/model-fields";
import type { SpannedTracks } from "../tasks/pierce-scatter";

const PAGE_SIZE = 1000;

export interface SurfaceChoice {
  kind: ModelKind;
  /** Whose classical model; without it, the joint fit. */
  station?: string;
}

/** The stored models of one surface over a window, and the tracks that support it. */
export interface StoredSurface {
  models: ModelRecord[];
  /** Those, and the days before and after as far as kriging fades into them. */
  fieldModels: ModelSource[];
  supportTracks: SpannedTracks[];
}

export async function findNetwork(archive: Archive, id: string): Promise<NetworkRecord> {
  const network = await archive.getNetwork(id);
  if (network) return network;
  const ids = (await archive.listNetworks()).map((known) => known.id);
  const known = ids.length > 0 ? `The networks are ${ids.join(", ")}.` : "The archive is empty.";
  throw new ApiError("NOT_FOUND", `There is no network "${id}". ${known}`);
}

export function latestDayGps({ id, lastDayGps }: NetworkRecord): GpsSeconds {
  if (lastDayGps !== null) return lastDayGps;
  throw new ApiError("NO_DATA", `Network "${id}" has no processed observations yet.`);
}

function storedDays({ firstDayGps, lastDayGps }: NetworkRecord): string {
  if (firstDayGps === null || lastDayGps === null) return "It has no processed observations yet.";
  return `It has data from ${formatGpsDate(firstDayGps)} to ${formatGpsDate(lastDayGps)}.`;
}

export function noDataError(network: NetworkRecord, what: string, window: TimeWindow): ApiError {
  const [from, to] = [formatGpsTime(window.startGps), formatGpsTime(window.endGps)];
  const when = window.endGps - window.startGps < 1 ? `at ${from}` : `from ${from} to ${to}`;
  return new ApiError(
    "NO_DATA",
    `Network "${network.id}" has no ${what} ${when}. ${storedDays(network)}`,
  );
}

export function describeSurface({ kind, station }: SurfaceChoice): string {
  return station ? `${kind} model of ${station}` : `${kind} model`;
}

function modelFilter({ kind, station }: SurfaceChoice): Parameters<Archive["listModels"]>[1] {
  if (!station) return { kinds: [kind], joint: true };
  if (kind !== "kriging") return { kinds: [kind], stations: [station] };
  throw new ApiError(
    "BAD_USER_INPUT",
    "Kriging uses all stations together. Leave station out, or choose a classical model.",
  );
}

/** The last whole minute that has both observations and a model, within `window` if given. */
export async function latestTimeGps(
  archive: Archive,
  network: NetworkRecord,
  choice: SurfaceChoice,
  window?: TimeWindow,
): Promise<GpsSeconds> {
  const filter = { ...modelFilter(choice), window, newestFirst: true };
  const [model] = (await archive.listModels(network.id, filter, { first: 1 })).items;
  if (!model) {
    throw noDataError(network, describeSurface(choice), window ?? dayWindow(latestDayGps(network)));
  }
  const [day] = await archive.listDays(network.id, dayWindow(model.dayGps));
  const endGps = Math.min(
    model.window.endGps,
    day?.span.endGps ?? Infinity,
    window?.endGps ?? Infinity,
  );
  return Math.max(model.window.startGps, Math.ceil(endGps / 60) * 60 - 60);
}

export async function findSurface(
  archive: Archive,
  network: NetworkRecord,
  choice: SurfaceChoice,
  window: TimeWindow,
): Promise<StoredSurface> {
  const reach = widen(window, choice.kind === "kriging" ? KRIGING_SEAM_SECONDS : 0);
  const filter = { ...modelFilter(choice), window: reach };
  const models: ModelRecord[] = [];
  for (let after: string | undefined, more = true; more; ) {
    const page = await archive.listModels(network.id, filter, { first: PAGE_SIZE, after });
    models.push(...page.items);
    [after, more] = [page.items.at(-1)?.cursor, page.hasNextPage];
  }
  const stationDays = await archive.listStationDays(network.id, {
    window: widen(window, SUPPORT_REACH_SECONDS),
    stations: choice.station ? [choice.station] : undefined,
  });
  return {
    models: models.filter((model) => overlaps(model.window, window)),
    fieldModels: models.map((model) => ({ window: model.window, ref: model.ref })),
    supportTracks: stationDays.flatMap(({ tracks, span }) =>
      tracks && span ? [{ ref: tracks, span }] : [],
    ),
  };
}
