import { type GpsSeconds, wrapLongitudeDeg } from "@ionoscope/gnss";
import type { Bounds, Points } from "@ionoscope/ionosphere";
import { concatenate } from "./concatenate";
import { evaluateQuantity, type QuantityInputs } from "./evaluate-quantity";
import { type PackedArray, packArray } from "./pack-array";

export interface GridLayout {
  bounds: Bounds;
  columns: number;
  rows: number;
}

export interface GridQuery extends QuantityInputs {
  layout: GridLayout;
  timesGps: GpsSeconds[];
}

interface GridAxes {
  latitudes: Float64Array;
  longitudes: Float64Array;
}

export interface GridValues extends GridAxes {
  values: Float32Array;
  packedValues: PackedArray;
  support: Float32Array;
  packedSupport: PackedArray;
  min: number | null;
  max: number | null;
}

const WELL_SUPPORTED = 0.5;
/** Steps that the eye cannot see in a fade. Coarse values compress several times better. */
const SUPPORT_LEVELS = 64;

const axisOf = (firstDeg: number, lastDeg: number, count: number): Float64Array =>
  Float64Array.from(
    { length: count },
    (_, i) => firstDeg + ((lastDeg - firstDeg) * i) / (count - 1),
  );

const axesOf = ({ bounds, columns, rows }: GridLayout): GridAxes => ({
  latitudes: axisOf(bounds.southDeg, bounds.northDeg, rows),
  longitudes: axisOf(bounds.westDeg, bounds.eastDeg, columns),
});

function nodesOf(timesGps: GpsSeconds[], { latitudes, longitudes }: GridAxes): Points {
  const count = timesGps.length * latitudes.length * longitudes.length;
  const [timeGps, latitudeDeg, longitudeDeg] = [0, 1, 2].map(() => new Float64Array(count));
  const wrapped = longitudes.map(wrapLongitudeDeg);
  let node = 0;
  for (const time of timesGps) {
    for (const latitude of latitudes) {
      timeGps.fill(time, node, node + wrapped.length);
      latitudeDeg.fill(latitude, node, node + wrapped.length);
      longitudeDeg.set(wrapped, node);
      node += wrapped.length;
    }
  }
  return { timeGps, latitudeDeg, longitudeDeg };
}

/** Frame after frame. */
export function evaluateAtNodes(query: GridQuery): Promise<Float64Array> {
  return evaluateQuantity(query, nodesOf(query.timesGps, axesOf(query.layout)));
}

/** Joins what `evaluateAtNodes` gave for consecutive times into what a client gets. */
export function assembleGrids(parts: {
  layout: GridLayout;
  values: Float64Array[];
  support: Float64Array[];
}): GridValues {
  const values = concatenate(parts.values);
  const support = concatenate(parts.support).map((share, node) =>
    Number.isNaN(values[node]) ? 0 : Math.round(share * SUPPORT_LEVELS) / SUPPORT_LEVELS,
  );
  let [min, max] = [Infinity, -Infinity];
  for (let node = 0; node < values.length; node++) {
    if (support[node] < WELL_SUPPORTED) continue;
    min = Math.min(min, values[node]);
    max = Math.max(max, values[node]);
  }
  return {
    ...axesOf(parts.layout),
    values: Float32Array.from(values),
    packedValues: packArray(values),
    support: Float32Array.from(support),
    packedSupport: packArray(support),
    min: min <= max ? min : null,
    max: min <= max ? max : null,
  };
}
