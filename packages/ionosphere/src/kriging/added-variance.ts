import type { KrigingRegion } from "./kriging-model";
import { chordKm, cosZenithAt, crossingAt, type Ray, type Vector } from "./ray";

const HEIGHT_KM = 400;
/** A station's rays reach this far, and beyond the other distance nothing is left to lose. */
const SKY_KM = 1200;
const UNRELATED_KM = 8000;
/** How fast the error grows against global maps at solar minimum. */
const QUIET_TECU_PER_KM = 1.2e-3;
/** Under a stronger ionosphere: by one sigma of the daily cycle over this distance. */
const DAILY_SIGMA_KM = 6000;

/**
 * Hyperparameters describe the sky that they were fitted to. They cannot know of the equatorial
 * anomaly or the auroral oval beyond it, so this is added there.
 */
function extrapolationSigmaTecu(
  ray: Ray,
  stations: readonly Vector[],
  region: KrigingRegion,
): number {
  const crossing = crossingAt(ray, HEIGHT_KM);
  let nearestKm = UNRELATED_KM;
  for (const station of stations) {
    nearestKm = Math.min(nearestKm, chordKm(crossing, station));
    if (nearestKm <= SKY_KM) return 0;
  }
  const [daily] = region.hyperparameters.terms;
  const tecuPerKm = Math.max(QUIET_TECU_PER_KM, daily.sigmaTecu / DAILY_SIGMA_KM);
  return (tecuPerKm * (nearestKm - SKY_KM)) / cosZenithAt(ray, HEIGHT_KM);
}

/** What kriging's own variance leaves out: the error of the level, and of extrapolation. */
export function addedVariance(
  ray: Ray,
  stations: readonly Vector[],
  region: KrigingRegion,
): number {
  return region.levelSigmaTecu ** 2 + extrapolationSigmaTecu(ray, stations, region) ** 2;
}
