import { Cholesky, dot, SymmetricMatrix, Vectors } from "./cholesky";
import { addTerm, Covariance, embed, noiseVariance } from "./covariance";
import type { Hyperparameters } from "./kriging-model";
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
  const inverse = factor.inverse();
  const scratch = new SymmetricMatrix(size);
  const effectOf = ({ hyperparameters, term }: Nudge): Effect => {
    scratch.values.fill(0);
    if (term !== undefined) {
      addTerm(scratch, embed(hyperparameters.terms[term], rays, rays[0].timeGps));
    } else
      for (let i = 0; i < size; i++) scratch.add(i, i, noiseVariance(hyperparameters, rays[i]));
    return effectOn(scratch, inverse, weights);
  };
  const unnudged = new Map<number | undefined, Effect>();
  const responses = new Vectors(nudges.length + 1, size);
  nudges.forEach((nudge, index) => {
    const before = unnudged.get(nudge.term) ?? effectOf({ hyperparameters, term: nudge.term });
    unnudged.set(nudge.term, before);
    const after = effectOf(nudge);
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

interface Effect {
  /** trace(K⁻¹·part) */
  trace: number;
  /** part·weights */
  product: Float64Array;
}

function effectOn(part: SymmetricMatrix, inverse: SymmetricMatrix, weights: Float64Array): Effect {
  const { values, rowStart, size } = part;
  const inverseValues = inverse.values;
  const product = new Float64Array(size);
  let trace = 0;
  for (let i = 0; i < size; i++) {
    const at = rowStart[i];
    const weight = weights[i];
    let sum = 0;
    let rowTrace = 0;
    for (let j = 0; j < i; j++) {
      const value = values[at + j];
      rowTrace += value * inverseValues[at + j];
      sum += value * weights[j];
      product[j] += value * weight;
    }
    product[i] += sum + values[at + i] * weight;
    trace += 2 * rowTrace + values[at + i] * inverseValues[at + i];
  }
  return { trace, product };
}
