import type { Points } from "../models/tec-field";
import { mapOverScatter, type Scatter, squaredDistanceKm2 } from "./scatter";

const KERNEL_SIGMA_KM = 150;
const REACH = { km: 500, seconds: 1200 };

/** A weighted mean of the values near each point, for quantities that have no model, like ROTI. NaN far from any. */
export function smoothScatter(scatters: readonly Scatter[], points: Points): Float64Array {
  return mapOverScatter(scatters, points, REACH, (position, cells) => {
    let sum = 0;
    let weight = 0;
    for (const cell of cells) {
      const km2 = squaredDistanceKm2(position, cell);
      if (km2 > REACH.km ** 2) continue;
      const kernel = Math.exp(-km2 / (2 * KERNEL_SIGMA_KM ** 2));
      sum += kernel * cell.weightedSum;
      weight += kernel * cell.weight;
    }
    return sum / weight;
  });
}
