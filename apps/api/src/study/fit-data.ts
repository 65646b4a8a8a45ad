import type { FileKind } from "@ionoscope/formats";
import { formatGpsTime, type GnssSystem, SECONDS_PER_HOUR, type TimeWindow } from "@ionoscope/gnss";
import { type BasisSettings, DEFAULT_BASIS_SETTINGS } from "@ionoscope/ionosphere";
import { ApiError, checkLimit, checkRange } from "../graphql/api-error";
import type { RequestContext } from "../graphql/request-context";
import { openWindowOf } from "../graphql/time-range";
import type { FitData } from "../tasks/fit-study";
import type { TrackShape } from "../tasks/track-source";
import { trackSourcesOf } from "../track/track-sources";
import type { FitSettings } from "./fit-settings";

const MAX_HOURS = 24;
const MAX_ORDER = 8;

export function basisOf(settings: FitSettings): BasisSettings {
  const basis = { ...DEFAULT_BASIS_SETTINGS };
  for (const name of ["harmonicDegree", "latitudeOrder", "hourAngleOrder"] as const) {
    basis[name] = checkRange(name, settings[name] ?? basis[name], 0, MAX_ORDER);
  }
  return basis;
}

/** Finds the tracks that the settings ask for, within the limits. */
export async function fitDataOf(
  context: RequestContext,
  networkId: string,
  settings: FitSettings,
  moreProducts: FileKind[] = [],
): Promise<{ data: FitData; stations: string[]; shape?: TrackShape }> {
  const { catalogue, limits } = context;
  const stored = (await catalogue.network(networkId)).settings;
  const window = openWindowOf(settings) as TimeWindow;
  const hours = (window.endGps - window.startGps) / SECONDS_PER_HOUR;
  checkLimit(hours, MAX_HOURS, "hours", "Shorten the window.");

  const shellHeightKm = checkRange(
    "shellHeightKm",
    settings.shellHeightKm ?? stored.shellHeightKm,
    100,
    2000,
  );
  const maskDeg = checkRange("mask", settings.mask ?? stored.maskDeg, 0, 89);
  const isAsStored = shellHeightKm === stored.shellHeightKm && maskDeg === stored.maskDeg;
  const shape = isAsStored ? undefined : { shellHeightKm, maskDeg };

  const asked = await catalogue.stationCodes(networkId, settings.stations);
  const sources = await trackSourcesOf(context, { networkId, stations: asked, shape }, window);
  const stations = [...new Set(sources.map(({ stationCode }) => stationCode))];
  const missing = asked?.filter((code) => !stations.includes(code)) ?? [];
  if (stations.length === 0 || missing.length > 0) {
    const span = `${formatGpsTime(window.startGps)} to ${formatGpsTime(window.endGps)}`;
    throw new ApiError(
      "NO_DATA",
      `There are no tracks of ${missing.join(", ") || "any station"} from ${span}.`,
    );
  }
  const remedy = "Choose fewer stations or a shorter window, or use the command line.";
  // A station's whole day is read, however short the window is.
  checkLimit(
    stations.length * Math.max(hours, 1),
    limits.maxFitStationHours,
    "station-hours",
    remedy,
  );

  const products = await catalogue.products(networkId, window, ["ionex", "bias", ...moreProducts]);
  const systems: GnssSystem[] | undefined = settings.systems
    ? [...new Set(settings.systems)].sort()
    : undefined;
  return { data: { sources, window, systems, products }, stations, shape };
}
