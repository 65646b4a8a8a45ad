import { geometryFreeMPerTecu, RADIANS_PER_DEGREE } from "@ionoscope/gnss";
import { median, robustSigma } from "../median";
import type { PhaseRun } from "../slips/phase-run";

export interface LevelledArc {
  stecTecu: Float64Array;
  scatterTecu: number;
}

const OUTLIER_SIGMAS = 4;

/** Shifts the precise phase onto the noisy but absolute code: their mean difference, by sin²E. */
export function levelArc(run: PhaseRun, firstRow: number, endRow: number): LevelledArc {
  const count = endRow - firstRow;
  const phaseM = run.columns.geometryFreePhaseM.subarray(firstRow, endRow);
  const offsetsM = run.columns.geometryFreeCodeM.slice(firstRow, endRow);
  for (let row = 0; row < count; row++) offsetsM[row] -= phaseM[row];
  const roughOffsetM = median(offsetsM);

  // Code noise grows as 1/sin E, so outliers are judged after scaling by sin E.
  const sines = run.columns.elevationDeg.slice(firstRow, endRow);
  const scaledM = new Float64Array(count);
  for (let row = 0; row < count; row++) {
    sines[row] = Math.sin(sines[row] * RADIANS_PER_DEGREE);
    scaledM[row] = (offsetsM[row] - roughOffsetM) * sines[row];
  }
  const limitM = OUTLIER_SIGMAS * robustSigma(scaledM);

  let [weights, sum, squares] = [0, 0, 0];
  for (let row = 0; row < count; row++) {
    if (Math.abs(scaledM[row]) > limitM) continue;
    weights += sines[row] * sines[row];
    sum += sines[row] * scaledM[row];
    squares += scaledM[row] * scaledM[row];
  }
  const meanM = sum / weights;
  const mPerTecu = geometryFreeMPerTecu(run.firstHz, run.secondHz);
  const stecTecu = new Float64Array(count);
  for (let row = 0; row < count; row++) {
    stecTecu[row] = (phaseM[row] + roughOffsetM + meanM) / mPerTecu;
  }
  return {
    stecTecu,
    scatterTecu: Math.sqrt(Math.max(0, squares / weights - meanM ** 2)) / mPerTecu,
  };
}
