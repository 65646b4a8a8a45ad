import { type GpsSeconds, parseGpsTime } from "@ionoscope/gnss";
import { graphql } from "../../graphql/graphql";
import { request } from "../../graphql/request";
import { Packed, unpack } from "../../graphql/unpack";
import type { View } from "../view";
import { type Bounds, type NetworkDay, roundTimesOf } from "./network-day";

export const FRAME_STEP_SECONDS = 900;
const COLUMNS = 40;

const FramesQuery = graphql(
  `
  query MapFrames(
    $network: ID!, $kind: ModelKind!, $station: String, $quantity: Quantity!, $minus: ModelChoice,
    $from: GpsTime!, $to: GpsTime!, $last: GpsTime!, $stepSeconds: Int!, $columns: Int!
  ) {
    surface(network: $network, kind: $kind, station: $station) {
      gridSeries(
        from: $from, to: $to, stepSeconds: $stepSeconds, quantity: $quantity, minus: $minus, columns: $columns
      ) {
        times columns rows
        bounds { west south east north }
        packed { ...Packed }
        packedSupport { ...Packed }
      }
      grid(time: $last, quantity: $quantity, minus: $minus, columns: $columns) {
        packed { ...Packed }
        packedSupport { ...Packed }
      }
    }
  }`,
  [Packed],
);

/** Nodes by row from south to north, each row from west to east; NaN where there is no value. */
export interface Frame {
  values: Float32Array;
  /** From 0 to 1: how well the data bear the value out. */
  support: Float32Array;
}

export interface GridShape {
  bounds: Bounds;
  columns: number;
  rows: number;
}

/** One layer through a day. */
export interface Frames extends GridShape {
  timesGps: GpsSeconds[];
  frames: Frame[];
}

export async function loadFrames(
  day: NetworkDay,
  view: View,
  signal: AbortSignal,
): Promise<Frames> {
  const minus = { kind: view.minus, station: view.minus === "kriging" ? null : view.fit };
  const { surface } = await request(
    FramesQuery,
    {
      network: day.network,
      kind: view.model,
      station: view.fit,
      quantity: view.layer,
      minus: view.layer === "modelDifference" ? minus : null,
      columns: COLUMNS,
      ...roundTimesOf(day, FRAME_STEP_SECONDS),
    },
    signal,
  );
  const { times, bounds, columns, rows, packed, packedSupport } = surface.gridSeries;
  const [values, support] = [unpack(packed), unpack(packedSupport)];
  const nodes = columns * rows;
  const frames = times.map((_, index) => ({
    values: values.subarray(index * nodes, (index + 1) * nodes),
    support: support.subarray(index * nodes, (index + 1) * nodes),
  }));
  const last = { values: unpack(surface.grid.packed), support: unpack(surface.grid.packedSupport) };
  return {
    bounds,
    columns,
    rows,
    timesGps: [...times.map(parseGpsTime), day.lastGps],
    frames: [...frames, last],
  };
}
