import type { Points } from "../models/tec-field";
import { mapOverScatter, squaredDistanceKm2 } from "./scatter";

const FULL_SUPPORT_KM = 350;
const NO_SUPPORT_KM = 750;
/** A pierce point of this long ago, or ahead, supports nothing. */
export const SUPPORT_REACH_SECONDS = 5400;
const KM_PER_SECOND = NO_SUPPORT_KM / SUPPORT_REACH_SECONDS;

/**
 * How well observations surround each point, for fading a map: 1 near a pierce point, falling
 * smoothly to 0 with the distance in space and time. It is not an error estimate.
 */
export function dataSupport(piercePoints: readonly Points[], points: Points): Float64Array {
  const scatters = piercePoints.map((scatter) => ({ ...scatter, values: undefined }));
  return mapOverScatter(scatters, points, SUPPORT_REACH_SECONDS, (position, cells) => {
    let nearestKm2 = NO_SUPPORT_KM ** 2;
    for (const cell of cells) {
      const km2 = squaredDistanceKm2(position, cell) + (cell.ageSeconds * KM_PER_SECOND) ** 2;
      if (km2 <= FULL_SUPPORT_KM ** 2) return 1;
      if (km2 < nearestKm2) nearestKm2 = km2;
    }
    const share = (NO_SUPPORT_KM - Math.sqrt(nearestKm2)) / (NO_SUPPORT_KM - FULL_SUPPORT_KM);
    return share * share * (3 - 2 * share);
  });
}
