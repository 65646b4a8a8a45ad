import { median, robustSigma } from "../median";
import { stepsOf } from "../tracks/epochs";

/** A jump as one combination sees it. `value` is NaN where it cannot tell. */
export interface Witness {
  value: number;
  sigma: number;
}

/** How many samples to each side tell the local noise. */
const NOISE_REACH = 12;
/** How many samples to each side of a jump are averaged in the wide lane. */
const WIDE_LANE_REACH = 10;

/**
 * For each sample, its change from the one before, minus the change that the local rate explains.
 * That rate is the median of the four nearest, so it follows a steep ionosphere but not a slip.
 */
export function unexplainedJumps(timeGps: Float64Array, values: Float64Array): Float64Array {
  const count = values.length;
  const jumps = new Float64Array(count).fill(Number.NaN);
  for (let row = 1; row < count; row++) {
    const from = Math.max(1, Math.min(row - 2, count - 5));
    const end = Math.min(count, from + 5);
    let sum = 0;
    let lowest = Infinity;
    let highest = -Infinity;
    for (let near = from; near < end; near++) {
      if (near === row) continue;
      const rate = (values[near] - values[near - 1]) / (timeGps[near] - timeGps[near - 1]);
      sum += rate;
      lowest = Math.min(lowest, rate);
      highest = Math.max(highest, rate);
    }
    const trimmed = end - from > 3 ? 1 : 0;
    const localRate = (sum - trimmed * (lowest + highest)) / (end - from - 1 - 2 * trimmed);
    jumps[row] = values[row] - values[row - 1] - localRate * (timeGps[row] - timeGps[row - 1]);
  }
  return jumps;
}

/** The jump at `row`, with the scatter of the jumps around it, widened over a gap of `steps`. */
export function phaseWitness(
  jumpsM: Float64Array,
  row: number,
  steps: number,
  leastSigmaM: number,
): Witness {
  const around = jumpsM.slice(Math.max(0, row - NOISE_REACH), row + NOISE_REACH + 1);
  around[Math.min(row, NOISE_REACH)] = Number.NaN;
  // At the ends the rate is extrapolated.
  const endFactor = row < 3 || row > jumpsM.length - 3 ? 1.5 : 1;
  return {
    value: jumpsM[row],
    sigma: Math.hypot(robustSigma(around), leastSigmaM) * Math.max(1, steps) * endFactor,
  };
}

/** The step of the wide lane at `row`, from the samples in `firstRow` to `endRow` around it. */
export function wideLaneWitness(
  cycles: Float64Array,
  row: number,
  firstRow: number,
  endRow: number,
): Witness {
  const before = cycles.subarray(Math.max(firstRow, row - WIDE_LANE_REACH), row);
  const after = cycles.subarray(row, Math.min(endRow, row + WIDE_LANE_REACH));
  const around = cycles.subarray(Math.max(0, row - NOISE_REACH), row + NOISE_REACH);
  const noise = robustSigma(stepsOf(around)) / Math.SQRT2;
  // Multipath lasts minutes, so a part of the noise does not average out.
  const averaging = Math.sqrt(1.5 / before.length + 1.5 / after.length + 0.6);
  return { value: median(after) - median(before), sigma: Math.hypot(noise * averaging, 0.12) };
}
