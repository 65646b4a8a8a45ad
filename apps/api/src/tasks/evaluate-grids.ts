import { type GpsSeconds, wrapLongitudeDeg } from "@ionoscope/gnss";
import type { Bounds, Points } from "@ionoscope/ionosphere";
import { evaluateQuantity, type QuantityInputs } from "./evaluate-quantity";
import { type PackedArray, packArray } from "./pack-array";
import { supportAt } from "./pierce-scatter";

export interface GridLayout {
  bounds: Bounds;
  columns: number;
  rows: number;
}

export interface GridValues {
  latitudes: Float64Array;
  longitudes: Float64Array;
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

function nodesOf(
  timesGps: GpsSeconds[],
  latitudes: Float64Array,
  longitudes: Float64Array,
): Points {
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

export async function evaluateGrids(
  input: QuantityInputs & GridLayout & { timesGps: GpsSeconds[] },
): Promise<GridValues> {
  const { bounds } = input;
  const latitudes = axisOf(bounds.southDeg, bounds.northDeg, input.rows);
  const longitudes = axisOf(bounds.westDeg, bounds.eastDeg, input.columns);
  const nodes = nodesOf(input.timesGps, latitudes, longitudes);
  const values = await evaluateQuantity(input, nodes);
  const support = (await supportAt(input.tracks ?? [], nodes)).map((share, node) =>
    Number.isNaN(values[node]) ? 0 : Math.round(share * SUPPORT_LEVELS) / SUPPORT_LEVELS,
  );
  let [min, max] = [Infinity, -Infinity];
  for (let node = 0; node < values.length; node++) {
    if (support[node] < WELL_SUPPORTED) continue;
    min = Math.min(min, values[node]);
    max = Math.max(max, values[node]);
  }
  return {
    latitudes,
    longitudes,
    values: Float32Array.from(values),
    packedValues: packArray(values),
    support: Float32Array.from(support),
    packedSupport: packArray(support),
    min: min <= max ? min : null,
    max: min <= max ? max : null,
  };
}
