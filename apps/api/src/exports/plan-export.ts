import type { Archive, NetworkRecord, StationRecord, TracksRef } from "@ionoscope/archive";
import { type GpsSeconds, SECONDS_PER_DAY, startOfDay, type TimeWindow } from "@ionoscope/gnss";
import { ApiError, checkLimit } from "../graphql/api-error";
import { clip, closedWindowOf, dayWindow, instant, overlaps } from "../graphql/time-range";
import { type ExportGrid, gridFor } from "./export-grid";
import { type ExportRequest, holdsOneMap } from "./export-request";
import {
  describeSurface,
  findNetwork,
  findSurface,
  latestDayGps,
  latestTimeGps,
  noDataError,
  type StoredSurface,
} from "./find-surface";

/** All that an export needs from the catalogue, as plain data that a worker thread can write. */
export interface ExportPlan extends StoredSurface {
  request: ExportRequest;
  network: NetworkRecord;
  stations: StationRecord[];
  window: TimeWindow;
  /** Those that the request selects, by day and station. */
  tracks: TracksRef[];
  /** For a grid. */
  maps?: ExportGrid & { timesGps: GpsSeconds[] };
}

export interface ExportLimits {
  /** Nodes times maps. */
  maxGridValues: number;
  maxStationDays: number;
}

const DEFAULT_INTERVAL_SECONDS = 900;

async function windowOf(
  archive: Archive,
  network: NetworkRecord,
  request: ExportRequest,
): Promise<TimeWindow> {
  const asked = closedWindowOf(request, null) ?? undefined;
  if (!holdsOneMap(request)) return asked ?? dayWindow(latestDayGps(network));
  return instant(
    request.timeGps ?? request.from ?? (await latestTimeGps(archive, network, request, asked)),
  );
}

/** Counted from 00:00. IONEX readers interpolate, so its maps enclose the span. */
function mapTimesGps(span: TimeWindow, request: ExportRequest, maxCount: number): GpsSeconds[] {
  const { intervalSeconds = DEFAULT_INTERVAL_SECONDS } = request;
  const originGps = startOfDay(span.startGps);
  const [start, end] = [span.startGps, span.endGps].map((at) => (at - originGps) / intervalSeconds);
  const [first, last] =
    request.format === "ionex"
      ? [Math.floor(start), Math.ceil(end)]
      : [Math.ceil(start), Math.ceil(end) - 1];
  if (last < first) {
    throw new ApiError(
      "NO_DATA",
      `No multiple of ${intervalSeconds} s lies in that time. Lower interval, or give time.`,
    );
  }
  checkLimit(last - first + 1, maxCount, "maps", "Raise interval or step, or shorten the time.");
  return Array.from(
    { length: last - first + 1 },
    (_, i) => originGps + (first + i) * intervalSeconds,
  );
}

async function planMaps(
  archive: Archive,
  { request, network, stations, window, models }: ExportPlan,
  { maxGridValues }: ExportLimits,
): Promise<ExportPlan["maps"]> {
  const grid = gridFor(request, stations, network.settings);
  const nodeCount = grid.latitudes.count * grid.longitudes.count;
  checkLimit(nodeCount, maxGridValues, "grid nodes", "Raise step, or narrow bbox.");
  if (holdsOneMap(request)) return { ...grid, timesGps: [window.startGps] };

  const days = await archive.listDays(network.id, window);
  const observed = { startGps: days[0]?.span.startGps, endGps: days.at(-1)?.span.endGps };
  const modelled = { startGps: models[0].window.startGps, endGps: models.at(-1)?.window.endGps };
  if (!overlaps(clip(window, modelled), observed))
    throw noDataError(network, "observations", window);
  const span = clip(clip(window, modelled), observed);
  return { ...grid, timesGps: mapTimesGps(span, request, Math.floor(maxGridValues / nodeCount)) };
}

/** Throws for whatever can be known to fail before the first byte is written. */
export async function planExport(
  archive: Archive,
  networkId: string,
  request: ExportRequest,
  limits: ExportLimits,
): Promise<ExportPlan> {
  const network = await findNetwork(archive, networkId);
  const allStations = await archive.listStations([network.id]);
  const codes = request.station ? [request.station] : request.stations;
  const unknown = codes?.find((code) => !allStations.some((station) => station.code === code));
  if (unknown !== undefined) {
    throw new ApiError("NOT_FOUND", `Network "${network.id}" has no station "${unknown}".`);
  }
  const stations = allStations.filter(({ code }) => codes?.includes(code) ?? true);
  if (request.content === "stations") {
    const window = dayWindow(network.lastDayGps ?? 0);
    return {
      request,
      network,
      stations,
      window,
      tracks: [],
      models: [],
      fieldModels: [],
      supportTracks: [],
    };
  }

  const window = await windowOf(archive, network, request);
  const stored = clip(window, {
    startGps: network.firstDayGps ?? undefined,
    endGps: latestDayGps(network) + SECONDS_PER_DAY,
  });
  const dayCount = Math.ceil((stored.endGps - stored.startGps) / SECONDS_PER_DAY);
  checkLimit(
    dayCount * stations.length,
    limits.maxStationDays,
    "station-days",
    "Shorten the time.",
  );
  const stationDays = await archive.listStationDays(network.id, { window, stations: codes });
  const tracks = stationDays.flatMap(({ span, tracks }) =>
    tracks && span && overlaps(span, window) ? [tracks] : [],
  );
  const surface = await findSurface(archive, network, request, window);
  const plan: ExportPlan = { request, network, stations, window, tracks, ...surface };

  // Samples are worth having even where no model could be fitted to them.
  if (request.content === "samples") {
    if (tracks.length === 0) throw noDataError(network, "observations", window);
    return plan;
  }
  if (surface.models.length === 0) throw noDataError(network, describeSurface(request), window);
  if (request.content === "biases") return plan;
  const modelled = new Set(surface.models.flatMap((model) => model.stations));
  plan.stations = stations.filter(({ code }) => modelled.has(code));
  if (plan.stations.length === 0) throw noDataError(network, describeSurface(request), window);
  return { ...plan, maps: await planMaps(archive, plan, limits) };
}
