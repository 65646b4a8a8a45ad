import { geometryFreeMPerTecu, RADIANS_PER_DEGREE } from "@ionoscope/gnss";
import { difference } from "../comparison/differences";
import { median, robustSigma } from "../median";
import type { PhaseRun } from "../slips/phase-run";

export interface LevelledArc {
  stecTecu: Float64Array;
  scatterTecu: number;
}

const OUTLIER_SIGMAS = 4;

/** Code noise grows as 1/sin E. Scales the offsets by sin E, in place, and gives the sines. */
function scaleBySine(
  offsetsM: Float64Array,
  centreM: number,
  elevationsDeg: Float64Array,
): Float64Array {
  const sines = new Float64Array(offsetsM.length);
  for (let row = 0; row < sines.length; row++) {
    sines[row] = Math.sin(elevationsDeg[row] * RADIANS_PER_DEGREE);
    offsetsM[row] = (offsetsM[row] - centreM) * sines[row];
  }
  return sines;
}

function weightedSums(scaledM: Float64Array, sines: Float64Array, limitM: number): number[] {
  let weights = 0;
  let sum = 0;
  let squares = 0;
  for (let row = 0; row < sines.length; row++) {
    if (Math.abs(scaledM[row]) > limitM) continue;
    weights += sines[row] * sines[row];
    sum += sines[row] * scaledM[row];
    squares += scaledM[row] * scaledM[row];
  }
  return [weights, sum, squares];
}

function inTecu(phaseM: Float64Array, offsetM: number, mPerTecu: number): Float64Array {
  const tecu = new Float64Array(phaseM.length);
  for (let row = 0; row < tecu.length; row++) tecu[row] = (phaseM[row] + offsetM) / mPerTecu;
  return tecu;
}

/** Shifts the precise phase onto the noisy but absolute code: their mean difference, by sin²E. */
export function levelArc(
  { columns, firstHz, secondHz }: PhaseRun,
  firstRow: number,
  endRow: number,
): LevelledArc {
  const phaseM = columns.geometryFreePhaseM.subarray(firstRow, endRow);
  const offsetsM = difference(columns.geometryFreeCodeM.subarray(firstRow, endRow), phaseM);
  const roughOffsetM = median(offsetsM);
  const sines = scaleBySine(
    offsetsM,
    roughOffsetM,
    columns.elevationDeg.subarray(firstRow, endRow),
  );
  const [weights, sum, squares] = weightedSums(
    offsetsM,
    sines,
    OUTLIER_SIGMAS * robustSigma(offsetsM),
  );
  const meanM = sum / weights;
  const mPerTecu = geometryFreeMPerTecu(firstHz, secondHz);
  return {
    stecTecu: inTecu(phaseM, roughOffsetM + meanM, mPerTecu),
    scatterTecu: Math.sqrt(Math.max(0, squares / weights - meanM ** 2)) / mPerTecu,
  };
}
