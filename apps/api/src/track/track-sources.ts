import type { TrackInputs } from "@ionoscope/archive";
import type { TimeWindow } from "@ionoscope/gnss";
import { checkLimit } from "../graphql/api-error";
import type { RequestContext } from "../graphql/request-context";
import { overlaps, wholeDays } from "../graphql/time-range";
import type { TrackShape, TrackSource } from "../tasks/track-source";

/** Whose tracks are meant. */
export interface TrackOrigin {
  networkId: string;
  /** Default: all. */
  stations?: readonly string[];
  /** Default: as stored. */
  shape?: TrackShape;
}

export const NARROW_THE_FILTER = "Narrow the filter by time or by station.";

async function originalsOf(
  { catalogue, shared }: RequestContext,
  { networkId, stations, shape }: TrackOrigin,
  window: TimeWindow,
): Promise<TrackInputs[]> {
  if (!shape || shape.maskDeg === (await catalogue.network(networkId)).settings.maskDeg) return [];
  const filter = { stations, window: wholeDays(window) };
  return catalogue.once(["trackInputs", networkId, filter], () =>
    shared.archive.listTrackInputs(networkId, filter),
  );
}

/** The station-days with samples in the window, ordered by station and day. */
export async function trackSourcesOf(
  context: RequestContext,
  origin: TrackOrigin,
  window: TimeWindow,
): Promise<TrackSource[]> {
  if (window.startGps >= window.endGps) return [];
  const days = await context.catalogue.stationDays(origin.networkId, window, origin.stations);
  checkLimit(days.length, context.limits.maxStationDays, "station-days", NARROW_THE_FILTER);
  const inputs = await originalsOf(context, origin, window);
  return days.flatMap(({ stationCode, dayGps, tracks, span }) => {
    if (!tracks || !span || !overlaps(span, window)) return [];
    const originals = inputs.find(
      (day) => day.stationCode === stationCode && day.dayGps === dayGps,
    );
    return [{ stationCode, dayGps, ref: tracks, shape: origin.shape, originals }];
  });
}
