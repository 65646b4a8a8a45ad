import { parseGpsTime } from "@ionoscope/gnss";
import { graphql } from "../../graphql/graphql";
import { request } from "../../graphql/request";
import { Packed, unpack } from "../../graphql/unpack";
import { wholeDay } from "../../time/window-text";
import { longitudeNear, mercatorX, mercatorY } from "../mercator";
import type { View } from "../view";
import { meridianOf, type NetworkDay } from "./network-day";

export const TRACK_STEP_SECONDS = 180;

const TracksQuery = graphql(
  `
  query MapTracks(
    $network: ID!, $filter: SampleFilter!, $stepSeconds: Int!, $model: ModelChoice!, $residuals: Boolean!
  ) {
    trackColumns(network: $network, filter: $filter, stepSeconds: $stepSeconds, model: $model) {
      start
      arcs { station satellite firstRow count }
      seconds: packed(column: seconds) { ...Packed }
      latitude: packed(column: latitude) { ...Packed }
      longitude: packed(column: longitude) { ...Packed }
      azimuth: packed(column: azimuth) { ...Packed }
      elevation: packed(column: elevation) { ...Packed }
      vtec: packed(column: vtec) { ...Packed }
      residual: packed(column: residual) @include(if: $residuals) { ...Packed }
    }
  }`,
  [Packed],
);

/** One satellite's unbroken pass over one station, as parallel columns. */
export interface Arc {
  station: string;
  satellite: string;
  timesGps: Float64Array;
  /** The pierce points in Web Mercator's unit square; x runs on past 0 or 1 rather than wrap. */
  x: Float32Array;
  y: Float32Array;
  azimuthDeg: Float32Array;
  elevationDeg: Float32Array;
  vtec: Float32Array;
  /** Costly for the server, and so NaN unless the tracks are coloured by it. */
  residual: Float32Array;
}

export async function loadArcs(
  day: NetworkDay,
  { model, fit, tracks }: View,
  stations: string[],
  signal: AbortSignal,
): Promise<Arc[]> {
  const { trackColumns: columns } = await request(
    TracksQuery,
    {
      network: day.network,
      filter: { ...wholeDay(day.date), stations },
      stepSeconds: TRACK_STEP_SECONDS,
      model: { kind: model, station: fit },
      residuals: tracks === "residual",
    },
    signal,
  );
  const startGps = parseGpsTime(columns.start);
  const timesGps = Float64Array.from(unpack(columns.seconds), (seconds) => startGps + seconds);
  const x = unpack(columns.longitude).map((deg) => mercatorX(longitudeNear(deg, meridianOf(day))));
  const y = unpack(columns.latitude).map(mercatorY);
  const [azimuthDeg, elevationDeg] = [unpack(columns.azimuth), unpack(columns.elevation)];
  const vtec = unpack(columns.vtec);
  const residual = columns.residual ? unpack(columns.residual) : vtec.map(() => Number.NaN);
  return columns.arcs.firstRow
    .map((first, index) => {
      const end = first + columns.arcs.count[index];
      return {
        station: columns.arcs.station[index],
        satellite: columns.arcs.satellite[index],
        timesGps: timesGps.subarray(first, end),
        x: x.subarray(first, end),
        y: y.subarray(first, end),
        azimuthDeg: azimuthDeg.subarray(first, end),
        elevationDeg: elevationDeg.subarray(first, end),
        vtec: vtec.subarray(first, end),
        residual: residual.subarray(first, end),
      };
    })
    .filter((arc) => arc.timesGps.length > 0);
}
