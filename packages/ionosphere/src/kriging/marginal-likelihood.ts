import { withKernels } from "../with-kernels";
import { Cholesky, dot, type SymmetricMatrix, Vectors } from "./cholesky";
import { Covariance, embed, noiseVariance, TERM_VALUES } from "./covariance";
import type { Hyperparameters } from "./kriging-model";
import { PairedRecords } from "./paired-records";
import type { ObservedRay } from "./ray";

/** Wide enough that only changes along an arc count, so no calibration is needed. */
const ARC_OFFSET_VARIANCE = 300 ** 2;
/** Each sample has a roughness of its own, which makes it Student-t: one storm does not rule. */
const DEGREES_OF_FREEDOM = 20;

/** Hyperparameters that differ from the current ones in one term, or else in the noise. */
export interface Nudge {
  hyperparameters: Hyperparameters;
  term?: number;
}

/** Minus the log likelihood, with its slope and its curvature per nudge. */
export interface Misfit {
  value: number;
  gradient: Float64Array;
  information: SymmetricMatrix;
}

/** Adds one sample of rays. The curvature is the average information of Gilmour's AI-REML. */
export function addMisfit(
  misfit: Misfit,
  rays: readonly ObservedRay[],
  hyperparameters: Hyperparameters,
  nudges: readonly Nudge[],
): void {
  const size = rays.length;
  const matrix = new Covariance(hyperparameters, rays).matrix();
  const changesTecu = new Float64Array(size);
  let freedom = 0;
  rays.forEach((ray, i) => {
    let first = i;
    for (let j = i; j >= 0; j--) {
      if (rays[j].arc !== ray.arc || rays[j].station !== ray.station) continue;
      matrix.add(i, j, ARC_OFFSET_VARIANCE);
      first = j;
    }
    changesTecu[i] = ray.stecTecu - rays[first].stecTecu;
    if (first < i) freedom++;
  });
  const factor = new Cholesky(matrix);
  const solved = factor.solve(changesTecu);
  const spread = DEGREES_OF_FREEDOM + dot(solved, changesTecu);
  const shape = DEGREES_OF_FREEDOM + freedom;
  misfit.value += (factor.logDeterminant() + shape * Math.log(spread)) / 2;
  if (nudges.length === 0) return;

  const weights = solved.map((value) => value * Math.sqrt(shape / spread));
  const nudgedTerms = [...new Set(nudges.map(({ term }) => term))];
  const unnudged = nudgedTerms.map((term) => ({ hyperparameters, term }));
  const effects = effectsOf([...nudges, ...unnudged], rays, factor.inverse(), weights);
  const responses = new Vectors(nudges.length + 1, size);
  nudges.forEach((nudge, index) => {
    const before = effects[nudges.length + nudgedTerms.indexOf(nudge.term)];
    const after = effects[index];
    const response = responses.at(index);
    for (let i = 0; i < size; i++) response[i] = after.product[i] - before.product[i];
    misfit.gradient[index] += (after.trace - before.trace - dot(response, weights)) / 2;
  });
  responses.at(nudges.length).set(changesTecu);
  const gram = factor.whiten(responses).gram(() => 0);
  const alongData = gram.values.subarray(gram.rowStart[nudges.length]);
  for (let i = 0; i < nudges.length; i++) {
    for (let j = 0; j <= i; j++) {
      const absorbed = (alongData[i] * alongData[j]) / spread;
      misfit.information.add(i, j, (gram.values[gram.rowStart[i] + j] - absorbed) / 2);
    }
  }
}

/** Of one part of the covariance K: a term, or the noise. */
interface Effect {
  /** trace(K⁻¹·part) */
  trace: number;
  /** part·weights */
  product: Float64Array;
}

function effectsOf(
  parts: readonly Nudge[],
  rays: readonly ObservedRay[],
  inverse: SymmetricMatrix,
  weights: Float64Array,
): Effect[] {
  const size = rays.length;
  const records = new PairedRecords(size, TERM_VALUES);
  return withKernels((kernels, scratch) => {
    const [values, rowStart] = inverse.copyTo(scratch);
    const [weightsAt, product, row] = [
      scratch.put(weights),
      scratch.reserve(size),
      scratch.reserve(size + 1),
    ];
    return parts.map(({ hyperparameters, term }) => {
      if (term === undefined) return effectOfNoise(hyperparameters, rays, inverse, weights);
      embed(hyperparameters.terms[term], rays, rays[0].timeGps, records);
      const embedded = scratch.put(records.values);
      const trace = kernels.termEffect(embedded, size, values, rowStart, weightsAt, product, row);
      return { trace, product: scratch.view(product, size).slice() };
    });
  });
}

function effectOfNoise(
  hyperparameters: Hyperparameters,
  rays: readonly ObservedRay[],
  { values, rowStart }: SymmetricMatrix,
  weights: Float64Array,
): Effect {
  const variances = rays.map((ray) => noiseVariance(hyperparameters, ray));
  return {
    trace: variances.reduce((sum, variance, i) => sum + variance * values[rowStart[i] + i], 0),
    product: weights.map((weight, i) => variances[i] * weight),
  };
}
