import { Cholesky, dot, SymmetricMatrix } from "./cholesky";
import { hyperparametersAt, type Prior } from "./hyperparameter-priors";
import type { Hyperparameters } from "./kriging-model";
import { addMisfit, type Misfit } from "./marginal-likelihood";
import type { ObservedRay } from "./ray";

/** Both in prior widths. */
const NUDGE = 1e-4;
const LONGEST_STEP = 1.5;
/** In log likelihood: a smaller gain is within the parameters' own uncertainty. */
const SMALLEST_GAIN = 0.5;

function misfitAt(
  prior: Prior,
  scores: Float64Array,
  samples: readonly ObservedRay[][],
  withSlope: boolean,
): Misfit {
  const nudges = (withSlope ? prior.free : []).map(({ term }, index) => ({
    term,
    hyperparameters: hyperparametersAt(prior, scores.with(index, scores[index] + NUDGE)),
  }));
  const misfit = {
    value: dot(scores, scores) / 2,
    gradient: scores.map((score) => score * NUDGE),
    information: new SymmetricMatrix(scores.length),
  };
  for (let i = 0; i < scores.length; i++) misfit.information.add(i, i, NUDGE ** 2);
  const hyperparameters = hyperparametersAt(prior, scores);
  for (const rays of samples) addMisfit(misfit, rays, hyperparameters, nudges);
  return misfit;
}

function dampedStep({ gradient, information }: Misfit, longest: number): Float64Array {
  for (let damping = 0; ; damping = 2 * damping + 1) {
    const damped = new SymmetricMatrix(information.size);
    damped.values.set(information.values);
    for (let i = 0; i < damped.size; i++) damped.add(i, i, damping * NUDGE ** 2);
    const step = new Cholesky(damped).solve(gradient).map((value) => -value * NUDGE);
    if (!step.some((value) => Math.abs(value) > longest)) return step;
  }
}

/** Climbs the marginal likelihood of independent samples of rays, times the prior, by Newton steps. */
export function mostProbable(
  prior: Prior,
  samples: readonly ObservedRay[][],
  mostSteps: number,
): Hyperparameters {
  let scores = new Float64Array(prior.free.length);
  let misfit = misfitAt(prior, scores, samples, true);
  let longest = LONGEST_STEP;
  for (let attempt = 1; attempt <= mostSteps; attempt++) {
    const step = dampedStep(misfit, longest);
    if (!(-dot(step, misfit.gradient) / NUDGE / 2 >= SMALLEST_GAIN)) break;
    const tried = scores.map((score, i) => score + step[i]);
    const triedMisfit = misfitAt(prior, tried, samples, attempt < mostSteps);
    if (triedMisfit.value < misfit.value) [scores, misfit] = [tried, triedMisfit];
    else longest = Math.max(...step.map(Math.abs)) / 3;
  }
  return hyperparametersAt(prior, scores);
}
