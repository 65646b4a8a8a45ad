import { type GpsSeconds, parseGpsTime } from "@ionoscope/gnss";
import { graphql } from "../../graphql/graphql";
import { request } from "../../graphql/request";
import { Packed, unpack } from "../../graphql/unpack";
import { longitudeNear } from "../mercator";
import type { View } from "../view";
import { featherGaps } from "./feather-gaps";
import { type Bounds, meridianOf, type NetworkDay, type Times } from "./network-day";
import { edgeFade, surfaceGrid } from "./surface-grid";

export const FRAME_STEP_SECONDS = 900;

const FramesQuery = graphql(
  `
  query MapFrames(
    $network: ID!, $kind: ModelKind!, $station: String, $quantity: GridQuantity!, $minus: ModelChoice,
    $bounds: BoundsInput!, $columns: Int!, $rows: Int!,
    $from: GpsTime, $to: GpsTime, $stepSeconds: Int! = 900, $last: GpsTime!, $series: Boolean!
  ) {
    surface(network: $network, kind: $kind, station: $station) {
      gridSeries(
        from: $from, to: $to, stepSeconds: $stepSeconds,
        quantity: $quantity, minus: $minus, bounds: $bounds, columns: $columns, rows: $rows
      ) @include(if: $series) {
        times
        packedValues { ...Packed }
        packedSupport { ...Packed }
      }
      grid(time: $last, quantity: $quantity, minus: $minus, bounds: $bounds, columns: $columns, rows: $rows) {
        time columns rows
        bounds { west south east north }
        packedValues { ...Packed }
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

/** One layer at ascending times. */
export interface Frames extends GridShape {
  timesGps: GpsSeconds[];
  frames: Frame[];
}

export async function loadFrames(
  day: NetworkDay,
  view: View,
  times: Times,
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
      ...surfaceGrid(day.coverage),
      ...times,
    },
    signal,
  );
  const { grid, gridSeries } = surface;
  const { columns, rows } = grid;
  const { west, east } = grid.bounds;
  const turnDeg = longitudeNear((west + east) / 2, meridianOf(day)) - (west + east) / 2;
  const shape = {
    columns,
    rows,
    bounds: { ...grid.bounds, west: west + turnDeg, east: east + turnDeg },
  };
  const fade = edgeFade(shape);
  const frames = [...(gridSeries ? [gridSeries] : []), grid].flatMap(
    ({ packedValues, packedSupport }) => {
      const values = unpack(packedValues);
      const support = unpack(packedSupport).map((share, node) => share * fade[node % fade.length]);
      return Array.from({ length: values.length / fade.length }, (_, index) => ({
        values: values.subarray(index * fade.length, (index + 1) * fade.length),
        support: support.subarray(index * fade.length, (index + 1) * fade.length),
      }));
    },
  );
  return {
    ...shape,
    timesGps: [...(gridSeries?.times ?? []), grid.time].map(parseGpsTime),
    frames: frames.map((frame) => featherGaps(frame, columns)),
  };
}
