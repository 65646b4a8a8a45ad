import type { ObservableColumn, SatelliteObservations } from "@ionoscope/gnss";

/** Sorts the samples, and keeps the earliest of each slot; of equals, the first in the file. */
export function inTimeOrder(
  { satellite, timeGps, observables }: SatelliteObservations,
  slotOf: (timeGps: number) => number,
): SatelliteObservations {
  const rows = Uint32Array.from(timeGps.keys())
    .sort((a, b) => timeGps[a] - timeGps[b] || a - b)
    .filter((row, i, all) => i === 0 || slotOf(timeGps[row]) !== slotOf(timeGps[all[i - 1]]));
  const sorted = new Map<string, ObservableColumn>();
  for (const [code, { values, lossOfLock }] of observables) {
    const column: ObservableColumn = { values: Float64Array.from(rows, (row) => values[row]) };
    if (lossOfLock) column.lossOfLock = Uint8Array.from(rows, (row) => lossOfLock[row]);
    if (column.values.some((value) => !Number.isNaN(value))) sorted.set(code, column);
  }
  return {
    satellite,
    timeGps: Float64Array.from(rows, (row) => timeGps[row]),
    observables: sorted,
  };
}
