import type { Points } from "../models/tec-field";
import { mapOverScatter, squaredDistanceKm2 } from "./scatter";

const FULL_SUPPORT_KM = 350;
const NO_SUPPORT_KM = 750;
const SOFTNESS_POWER = 24;
/** A pierce point of this long ago, or ahead, supports nothing. */
export const SUPPORT_REACH_SECONDS = 5400;
const REACH = { km: NO_SUPPORT_KM, seconds: SUPPORT_REACH_SECONDS };
const KM_PER_SECOND = NO_SUPPORT_KM / SUPPORT_REACH_SECONDS;

/**
 * How well observations surround each point, for fading a map: 1 near a pierce point, falling
 * smoothly to 0 with the distance in space and time. It is not an error estimate.
 */
export function dataSupport(piercePoints: readonly Points[], points: Points): Float64Array {
  const scatters = piercePoints.map((scatter) => ({ ...scatter, values: undefined }));
  return mapOverScatter(scatters, points, REACH, (position, cells) => {
    // A soft minimum of the distances: the nearest alone would leave creases between tracks.
    let closeness = 1;
    for (const cell of cells) {
      const km2 = squaredDistanceKm2(position, cell) + (cell.ageSeconds * KM_PER_SECOND) ** 2;
      if (km2 <= FULL_SUPPORT_KM ** 2) return 1;
      if (km2 >= NO_SUPPORT_KM ** 2) continue;
      // The ratio of distances to SOFTNESS_POWER, multiplied out: `**` is slow.
      const square = NO_SUPPORT_KM ** 2 / km2;
      const sixth = square * square * square;
      closeness += sixth * sixth * (sixth * sixth) - 1;
    }
    const distanceKm = Math.max(FULL_SUPPORT_KM, NO_SUPPORT_KM / closeness ** (1 / SOFTNESS_POWER));
    const share = (NO_SUPPORT_KM - distanceKm) / (NO_SUPPORT_KM - FULL_SUPPORT_KM);
    return share * share * (3 - 2 * share);
  });
}
