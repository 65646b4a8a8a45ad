import type { Geodetic } from "@ionoscope/gnss";
import type { ClassicalModel } from "../models/fitted-model";
import type { EstimatedField, Rays } from "../models/tec-field";
import { mappingFactor, piercePoints } from "../tracks/pierce-points";
import { multiplyInPlace } from "./basis";
import { CLASSICAL_BASES } from "./classical-bases";

function weightedSum(columns: Float64Array[], weightOf: (term: number) => number): Float64Array {
  const sum = new Float64Array(columns[0].length);
  columns.forEach((column, term) => {
    const weight = weightOf(term);
    for (let row = 0; row < sum.length; row++) sum[row] += weight * column[row];
  });
  return sum;
}

/** Its sigmas are formal: they know the noise and the geometry, not what the basis cannot express. */
export function classicalField(model: ClassicalModel): EstimatedField {
  const basis = CLASSICAL_BASES[model.kind](model);
  const termCount = model.coefficients.length;

  const slantBasis = (receiver: Geodetic, rays: Rays): Float64Array[] => {
    const columns = basis.evaluate(piercePoints(receiver, rays, model.shellHeightKm));
    const mapping = rays.elevationDeg.map((degrees) => mappingFactor(degrees, model.shellHeightKm));
    for (const column of columns) multiplyInPlace(column, mapping);
    return columns;
  };
  const valuesOf = (columns: Float64Array[]): Float64Array =>
    weightedSum(columns, (term) => model.coefficients[term]);
  const sigmasOf = (columns: Float64Array[]): Float64Array => {
    const variances = new Float64Array(columns[0].length);
    for (let mode = 0; mode < termCount; mode++) {
      const part = weightedSum(columns, (term) => model.covarianceRoot[term * termCount + mode]);
      for (let row = 0; row < part.length; row++) variances[row] += part[row] * part[row];
    }
    return variances.map(Math.sqrt);
  };

  return {
    verticalTecu: (points) => valuesOf(basis.evaluate(points)),
    verticalSigmaTecu: (points) => sigmasOf(basis.evaluate(points)),
    slantTecu: (receiver, rays) => valuesOf(slantBasis(receiver, rays)),
    slantSigmaTecu: (receiver, rays) => sigmasOf(slantBasis(receiver, rays)),
    slantChangeSigmaTecu: (receiver, rays, referenceRows) =>
      sigmasOf(
        slantBasis(receiver, rays).map((column) =>
          column.map((value, row) => value - column[referenceRows[row]]),
        ),
      ),
  };
}
