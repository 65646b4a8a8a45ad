import { formatGpsTime, type GpsSeconds } from "@ionoscope/gnss";
import type { Loaded } from "../../graphql/use-loaded";
import type { NetworkDay, Times } from "./network-day";
import { useDayData } from "./use-day-data";

/** Round times within the day's data, and then its last sample's. */
function timesThrough({ firstGps, lastGps }: NetworkDay, stepSeconds: number): Times {
  const fromGps = Math.ceil(firstGps / stepSeconds) * stepSeconds;
  const last = formatGpsTime(lastGps);
  return { series: fromGps < lastGps, from: formatGpsTime(fromGps), to: last, stepSeconds, last };
}

/**
 * Loads something for the time on show, and then through the whole day. A server that has not been
 * asked for this day before needs seconds for the second, and the first view need not wait for it.
 */
export function useThroughDay<Data>(
  day: NetworkDay | undefined,
  subject: unknown[] | null,
  times: { shownGps: GpsSeconds; stepSeconds: number },
  load: (day: NetworkDay, times: Times, signal: AbortSignal) => Promise<Data>,
): Loaded<Data> {
  const moment = useDayData(day, subject && [...subject, "moment"], (day, signal) => {
    const withinGps = Math.max(day.firstGps, Math.min(day.lastGps, times.shownGps));
    return load(day, { series: false, last: formatGpsTime(withinGps) }, signal);
  });
  const whole = useDayData(day, moment.data || moment.error ? subject : null, (day, signal) =>
    load(day, timesThrough(day, times.stepSeconds), signal),
  );
  return {
    ...whole,
    data: whole.data ?? moment.data,
    // A revised day is fetched behind the old one, which plays on meanwhile.
    loading: !whole.data && (moment.loading || whole.loading),
  };
}
