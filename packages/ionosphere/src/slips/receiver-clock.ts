import { rowAt } from "../tracks/epochs";
import type { PhaseRun, RunColumns } from "./phase-run";

/** With fewer, one satellite's slip could pass for the clock. */
const FEWEST_SATELLITES = 3;

function medianInPlace(values: number[]): number {
  // Insertion sort: the lists are short, and there is one for every epoch.
  for (let index = 1; index < values.length; index++) {
    const value = values[index];
    let slot = index;
    for (; slot > 0 && values[slot - 1] > value; slot--) values[slot] = values[slot - 1];
    values[slot] = value;
  }
  return (values[(values.length - 1) >> 1] + values[values.length >> 1]) / 2;
}

/** Notes, under each epoch, by how much a run's ionosphere-free phase changed its rate there. */
function noteRateChanges(
  { timeGps, ionosphereFreeM }: RunColumns,
  epochsGps: Float64Array,
  changes: number[][],
): void {
  let epoch = rowAt(epochsGps, timeGps[0]);
  let previousRate = Number.NaN;
  for (let row = 1; row < timeGps.length; row++) {
    const nextEpoch = epoch + 1;
    while (epochsGps[epoch] < timeGps[row]) epoch++;
    const rate =
      epoch === nextEpoch
        ? (ionosphereFreeM[row] - ionosphereFreeM[row - 1]) / (timeGps[row] - timeGps[row - 1])
        : Number.NaN;
    if (!Number.isNaN(rate - previousRate)) changes[epoch].push(rate - previousRate);
    previousRate = rate;
  }
}

function integrateClockM(changes: number[][], epochsGps: Float64Array): Float64Array {
  const clockM = new Float64Array(epochsGps.length);
  let offsetM = 0;
  let rateMPerS = 0;
  // The first two epochs have no change of rate; they define the offset and the rate.
  for (let epoch = 2; epoch < clockM.length; epoch++) {
    const isKnown = changes[epoch].length >= FEWEST_SATELLITES;
    if (isKnown) rateMPerS += medianInPlace(changes[epoch]);
    offsetM += rateMPerS * (epochsGps[epoch] - epochsGps[epoch - 1]);
    clockM[epoch] = isKnown ? offsetM : Number.NaN;
  }
  return clockM;
}

function subtractClock(
  { timeGps, ionosphereFreeM }: RunColumns,
  epochsGps: Float64Array,
  clockM: Float64Array,
): void {
  let epoch = rowAt(epochsGps, timeGps[0]);
  for (let row = 0; row < timeGps.length; row++) {
    while (epochsGps[epoch] < timeGps[row]) epoch++;
    ionosphereFreeM[row] -= clockM[epoch];
  }
}

/**
 * Takes the receiver's clock out of every run's ionosphere-free phase, which leaves a curve smooth
 * to centimetres. Each satellite has its own drift, so the clock is followed through its changes of
 * rate, which all satellites share. Where too few are in view the phase becomes NaN.
 */
export function removeReceiverClock(runs: readonly PhaseRun[], epochsGps: Float64Array): void {
  const changes: number[][] = Array.from(epochsGps, () => []);
  for (const { columns } of runs) noteRateChanges(columns, epochsGps, changes);
  const clockM = integrateClockM(changes, epochsGps);
  for (const { columns } of runs) subtractClock(columns, epochsGps, clockM);
}
