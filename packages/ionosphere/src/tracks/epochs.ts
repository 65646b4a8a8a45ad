import type { GpsSeconds } from "@ionoscope/gnss";
import { median } from "../median";

/** Writes the union of two ascending series into `target`, and gives its length. */
function union(a: Float64Array, b: Float64Array, target: Float64Array): number {
  let count = 0;
  for (let inA = 0, inB = 0; inA < a.length || inB < b.length; count++) {
    const nextA = inA < a.length ? a[inA] : Infinity;
    const nextB = inB < b.length ? b[inB] : Infinity;
    target[count] = Math.min(nextA, nextB);
    if (nextA <= nextB) inA++;
    if (nextB <= nextA) inB++;
  }
  return count;
}

/** The distinct times of several ascending series, ascending. */
export function distinctEpochs(series: readonly Float64Array[]): Float64Array {
  let [merged, spare] = [new Float64Array(0), new Float64Array(0)];
  let count = 0;
  for (const times of series) {
    if (spare.length < count + times.length) spare = new Float64Array(2 * (count + times.length));
    count = union(merged.subarray(0, count), times, spare);
    [merged, spare] = [spare, merged];
  }
  return merged.subarray(0, count);
}

/** The first row at or after `timeGps`. */
export function rowAt(timesGps: Float64Array, timeGps: GpsSeconds): number {
  let [low, high] = [0, timesGps.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (timesGps[middle] < timeGps) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The usual time between epochs; NaN with fewer than two. */
export function usualStepSeconds(epochsGps: Float64Array): number {
  return median(stepsOf(epochsGps));
}

/** Each value but the first, minus the one before it. */
export function stepsOf(values: Float64Array): Float64Array {
  const steps = values.slice(1);
  for (let index = 0; index < steps.length; index++) steps[index] -= values[index];
  return steps;
}
