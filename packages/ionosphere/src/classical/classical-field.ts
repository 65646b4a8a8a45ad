import type { Geodetic } from "@ionoscope/gnss";
import type { ClassicalModel } from "../models/fitted-model";
import type { EstimatedField, Points, Rays } from "../models/tec-field";
import { mappingFactors, piercePoints, toSlant } from "../tracks/pierce-points";
import { type Basis, BLOCK_ROWS, createBlock } from "./basis";
import { CLASSICAL_BASES } from "./classical-bases";

function addWeightedColumns(block: Float64Array, weights: Float64Array, sums: Float64Array): void {
  for (let term = 0; term < weights.length; term++) {
    const weight = weights[term];
    for (let row = 0; row < sums.length; row++)
      sums[row] += weight * block[term * BLOCK_ROWS + row];
  }
}

/** For each set of coefficients, its surface at the points. */
function surfaces(
  basis: Basis,
  points: Points,
  coefficientSets: readonly Float64Array[],
): Float64Array[] {
  const count = points.timeGps.length;
  const block = createBlock(basis.termNames.length);
  const results = coefficientSets.map(() => new Float64Array(count));
  for (let row = 0; row < count; row += BLOCK_ROWS) {
    const rowCount = Math.min(BLOCK_ROWS, count - row);
    basis.evaluate(points, row, rowCount, block);
    for (let set = 0; set < results.length; set++) {
      addWeightedColumns(block, coefficientSets[set], results[set].subarray(row, row + rowCount));
    }
  }
  return results;
}

function rootSumOfSquares(columns: readonly Float64Array[]): Float64Array {
  const squares = new Float64Array(columns[0].length);
  for (const column of columns) {
    for (let row = 0; row < squares.length; row++) squares[row] += column[row] * column[row];
  }
  return squares.map(Math.sqrt);
}

/** Its sigmas are formal: they know the noise and the geometry, not what the basis cannot express. */
export function classicalField(model: ClassicalModel): EstimatedField {
  const { coefficients, covarianceRoot, shellHeightKm } = model;
  const basis = CLASSICAL_BASES[model.kind](model);
  /** The columns of the covariance's root are independent errors of the surface, of unit variance. */
  const errorModes = (): Float64Array[] =>
    Array.from(coefficients, (_, mode) =>
      coefficients.map((_, term) => covarianceRoot[term * coefficients.length + mode]),
    );
  const slant = (
    receiver: Geodetic,
    rays: Rays,
    coefficientSets: Float64Array[],
  ): Float64Array[] => {
    const factors = mappingFactors(rays.elevationDeg, shellHeightKm);
    const points = piercePoints(receiver, rays, shellHeightKm);
    return surfaces(basis, points, coefficientSets).map((tecu) => toSlant(tecu, factors));
  };
  return {
    verticalTecu: (points) => surfaces(basis, points, [coefficients])[0],
    verticalSigmaTecu: (points) => rootSumOfSquares(surfaces(basis, points, errorModes())),
    slantTecu: (receiver, rays) => slant(receiver, rays, [coefficients])[0],
    slantSigmaTecu: (receiver, rays) => rootSumOfSquares(slant(receiver, rays, errorModes())),
    slantChangeSigmaTecu: (receiver, rays, referenceRows) =>
      rootSumOfSquares(
        slant(receiver, rays, errorModes()).map((errors) =>
          errors.map((tecu, row) => tecu - errors[referenceRows[row]]),
        ),
      ),
  };
}
