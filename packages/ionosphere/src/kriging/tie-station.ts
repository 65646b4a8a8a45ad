import { groupBy } from "../group-by";
import type { Hyperparameters } from "./kriging-model";
import type { RayStore } from "./ray-store";
import { SlantPatches } from "./slant-patches";

const RAYS_PER_ARC = 3;

/**
 * Calibrates a station's arcs against what the `calibrated` stations predict for them.
 * Returns the variance of each offset found, by arc.
 */
export function tieStation(
  store: RayStore,
  station: number,
  calibrated: ReadonlyMap<number, Hyperparameters>,
): Map<number, number> {
  const { arcs } = store.stations[station];
  const observed = store.gather([station], [...Array(store.grid.count).keys()]);
  const rays = [...groupBy(observed, (ray) => ray.arc).values()].flatMap((track) =>
    Array.from(
      { length: RAYS_PER_ARC },
      (_, i) => track[Math.floor(((i + 1) * track.length) / (RAYS_PER_ARC + 1))],
    ),
  );
  const sums = new Map<number, { weight: number; weightedTecu: number }>();
  new SlantPatches(store, calibrated, { adaptive: false }).forEach(rays, (patch, rows) => {
    const targets = rows.map((row) => rays[row]);
    const [valuesTecu, variances] = [patch.valuesTecu(targets), patch.variances(targets)];
    targets.forEach(({ arc, stecTecu }, i) => {
      const sum = sums.get(arc) ?? { weight: 0, weightedTecu: 0 };
      const weight = 1 / (patch.roughness * (variances[i] + patch.hyperparameters.noiseTecu ** 2));
      sums.set(arc, {
        weight: sum.weight + weight,
        weightedTecu: sum.weightedTecu + weight * (valuesTecu[i] - stecTecu),
      });
    });
  });
  const variances = new Map<number, number>();
  for (const [arc, { weight, weightedTecu }] of sums) {
    arcs[arc].offsetTecu = weightedTecu / weight;
    // The rays' errors are far from independent, so their number earns nothing.
    variances.set(arc, RAYS_PER_ARC / weight);
  }
  return variances;
}
