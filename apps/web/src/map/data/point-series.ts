import { type GpsSeconds, parseGpsTime } from "@ionoscope/gnss";
import { graphql } from "../../graphql/graphql";
import { request } from "../../graphql/request";
import type { Loaded } from "../../graphql/use-loaded";
import type { Place, View } from "../view";
import { bracket, valueIn } from "./bracket";
import type { NetworkDay } from "./network-day";
import { useThroughDay } from "./use-through-day";

export const SERIES_STEP_SECONDS = 300;

const SeriesQuery = graphql(`
  query MapSeries(
    $network: ID!, $kind: ModelKind!, $station: String, $latitude: Float!, $longitude: Float!,
    $from: GpsTime, $to: GpsTime, $stepSeconds: Int! = 300, $last: GpsTime!, $series: Boolean!
  ) {
    surface(network: $network, kind: $kind, station: $station) {
      series(
        latitude: $latitude, longitude: $longitude, from: $from, to: $to, stepSeconds: $stepSeconds
      ) @include(if: $series) {
        start seconds vtec sigma l1Delay gimVtec
      }
      point(latitude: $latitude, longitude: $longitude, time: $last) { vtec sigma l1Delay gimVtec }
    }
  }
`);

const QUANTITIES = ["vtec", "sigma", "l1Delay", "gimVtec"] as const;
type Quantities<Value> = Record<(typeof QUANTITIES)[number], Value>;

/** A model's values over one place through a day. */
export type PointSeries = Quantities<(number | null)[]> & { timesGps: GpsSeconds[] };

const eachQuantity = <Value>(make: (name: keyof Quantities<Value>) => Value): Quantities<Value> =>
  Object.fromEntries(QUANTITIES.map((name) => [name, make(name)])) as Quantities<Value>;

export function usePointSeries(
  day: NetworkDay | undefined,
  { model, fit }: View,
  place: Place | undefined,
  shownGps: GpsSeconds,
): Loaded<PointSeries> {
  const subject = place && day?.kinds.includes(model) ? ["series", model, fit, place] : null;
  return useThroughDay(
    day,
    subject,
    { shownGps, stepSeconds: SERIES_STEP_SECONDS },
    async (day, times, signal) => {
      const { latitude, longitude } = place as Place;
      const variables = {
        network: day.network,
        kind: model,
        station: fit,
        latitude,
        longitude,
        ...times,
      };
      const { series, point } = (await request(SeriesQuery, variables, signal)).surface;
      const timesGps = series?.seconds.map(
        (seconds) => parseGpsTime(series.start) + (seconds ?? 0),
      );
      return {
        timesGps: [...(timesGps ?? []), parseGpsTime(times.last)],
        ...eachQuantity((name) => [...(series?.[name] ?? []), point?.[name] ?? null]),
      };
    },
  );
}

/** NaN where the series has no value. */
export function readingAt(
  series: PointSeries | undefined,
  timeGps: GpsSeconds,
): Quantities<number> {
  const at = series && bracket(series.timesGps, timeGps, SERIES_STEP_SECONDS);
  return eachQuantity((name) => valueIn(series?.[name] ?? [], at));
}
