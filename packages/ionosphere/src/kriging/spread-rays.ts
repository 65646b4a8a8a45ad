import { MEAN_EARTH_RADIUS_KM } from "@ionoscope/gnss";
import { withKernels } from "../with-kernels";
import { PairedRecords } from "./paired-records";
import { crossingAt, type Ray, type Vector } from "./ray";

const SELECTION_HEIGHT_KM = 350;
/** The distance that a second of time is worth. */
const KM_PER_SECOND = 0.15;
const CORE_KM = 100;
/** Seven coordinates, a weight, and room for the kernel's score. */
const CANDIDATE_VALUES = 9;
const WEIGHT = 7;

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
  const records = new PairedRecords(candidates.length, CANDIDATE_VALUES);
  let first = 0;
  for (let i = 0; i < candidates.length; i++) {
    const ray = candidates[i];
    const crossing = crossingAt(ray, SELECTION_HEIGHT_KM);
    const time = ((ray.timeGps - candidates[0].timeGps) * KM_PER_SECOND) / MEAN_EARTH_RADIUS_KM;
    records.set(i, 0, crossing.x);
    records.set(i, 1, crossing.y);
    records.set(i, 2, crossing.z);
    records.set(i, 3, ray.up.x);
    records.set(i, 4, ray.up.y);
    records.set(i, 5, ray.up.z);
    records.set(i, 6, time);
    records.set(i, WEIGHT, 1 / spacing(ray, crossing) ** 2);
    if (records.get(i, WEIGHT) > records.get(first, WEIGHT)) first = i;
  }
  return withKernels((kernels, scratch) => {
    const chosen = scratch.reserve(budget);
    kernels.spread(scratch.put(records.values), records.count, first, budget, chosen);
    return [...scratch.view(chosen, budget)].map((index) => candidates[index]);
  });
}
