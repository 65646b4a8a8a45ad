import type { GpsSeconds } from "@ionoscope/gnss";
import { median } from "../median";

/** The distinct times of several ascending series, ascending. */
export function distinctEpochs(series: readonly Float64Array[]): Float64Array {
  let merged = new Float64Array(0);
  for (const times of series) {
    const next = new Float64Array(merged.length + times.length);
    let [count, old] = [0, 0];
    for (let row = 0; row < times.length; row++) {
      while (old < merged.length && merged[old] < times[row]) next[count++] = merged[old++];
      if (old < merged.length && merged[old] === times[row]) old++;
      next[count++] = times[row];
    }
    next.set(merged.subarray(old), count);
    merged = next.subarray(0, count + merged.length - old);
  }
  return merged;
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
  return median(epochsGps.subarray(1).map((timeGps, index) => timeGps - epochsGps[index]));
}
