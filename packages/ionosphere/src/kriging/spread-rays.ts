import { MEAN_EARTH_RADIUS_KM } from "@ionoscope/gnss";
import { crossingAt, type Ray, type Vector } from "./ray";

const SELECTION_HEIGHT_KM = 350;
/** The distance that a second of time is worth. */
const KM_PER_SECOND = 0.15;
const CORE_KM = 100;

/** The relative spacing of rays that are this far from what is to be predicted. */
export function spacingAt(distanceKm: number, seconds: number): number {
  const squaredKm = distanceKm ** 2 + (seconds * KM_PER_SECOND) ** 2 + CORE_KM ** 2;
  return Math.sqrt(squaredKm * Math.sqrt(squaredKm));
}

/**
 * Picks up to `budget` rays that repeat each other least, spaced in proportion to `spacing`: each
 * next one is the farthest from those already taken, in pierce point, receiver and time.
 */
export function spreadRays<R extends Ray>(
  candidates: readonly R[],
  budget: number,
  spacing: (ray: R, crossing: Vector) => number,
): R[] {
  if (candidates.length <= budget) return [...candidates];
  const places = new Float64Array(7 * candidates.length);
  const weights = new Float64Array(candidates.length);
  let next = 0;
  candidates.forEach((ray, i) => {
    const crossing = crossingAt(ray, SELECTION_HEIGHT_KM);
    const time = ((ray.timeGps - candidates[0].timeGps) * KM_PER_SECOND) / MEAN_EARTH_RADIUS_KM;
    places.set([crossing.x, crossing.y, crossing.z, ray.up.x, ray.up.y, ray.up.z, time], 7 * i);
    weights[i] = 1 / spacing(ray, crossing) ** 2;
    if (weights[i] > weights[next]) next = i;
  });
  const scores = new Float64Array(candidates.length).fill(Number.POSITIVE_INFINITY);
  const chosen: R[] = [];
  while (chosen.length < budget) {
    chosen.push(candidates[next]);
    scores[next] = -1;
    next = lowerScores(places, weights, scores, 7 * next);
  }
  return chosen;
}

/** Returns the candidate whose score is then the highest. */
function lowerScores(
  places: Float64Array,
  weights: Float64Array,
  scores: Float64Array,
  taken: number,
): number {
  let best = 0;
  let bestScore = -1;
  for (let i = 0; i < scores.length; i++) {
    let score = scores[i];
    const weight = weights[i];
    let squared = 0;
    for (let k = 6; k >= 0 && squared * weight < score; k--) {
      const step = places[7 * i + k] - places[taken + k];
      squared += step * step;
    }
    if (squared * weight < score) scores[i] = score = squared * weight;
    if (score > bestScore) {
      best = i;
      bestScore = score;
    }
  }
  return best;
}
