import { groupBy } from "./group-by";
import { stormPrior } from "./hyperparameter-priors";
import type { KrigingRegion } from "./kriging-model";
import { mostProbable } from "./most-probable";
import { Patch } from "./patch";
import { byDistanceFrom, chordKm, type Vector } from "./ray";
import type { RayStore } from "./ray-store";
import { centreUp, farthestFirst } from "./regions";
import { spacingAt, spreadRays } from "./spread-rays";

/** A cluster of stations is split while it has more of them than this, and is wider than that. */
const MOST_STATIONS = 8;
const SMALLEST_RADIUS_KM = 120;
const PATCH_STATIONS = 12;
const PATCH_REACH_KM = 1500;
const PATCH_RAYS = 280;
/** Forced through rays this much too rough for it, the smooth terms would swing wildly. */
const STORM_ROUGHNESS = 4;
const STORM_STEPS = 3;
const PATCH_EPOCHS = [0, ...[4, 8, 14, 22, 34, 50, 75].flatMap((step) => [-step, step])];

/** The centre of a few stations, whose whole sky is kriged as one patch. */
export interface Hub {
  up: Vector;
  region: KrigingRegion;
  /** Within reach, nearest first. */
  stations: number[];
}

function clustersOf(store: RayStore, stations: number[]): number[][] {
  const ups = stations.map((station) => store.ups[station]);
  const centre = centreUp(store, stations);
  const outermost = stations[byDistanceFrom(centre, ups)[stations.length - 1]];
  const isSmall = chordKm(centre, store.ups[outermost]) < SMALLEST_RADIUS_KM;
  if (stations.length <= MOST_STATIONS || isSmall) return [stations];
  const ordered = byDistanceFrom(store.ups[outermost], ups).map((i) => stations[i]);
  const half = stations.length >> 1;
  return [ordered.slice(0, half), ordered.slice(half)].flatMap((part) => clustersOf(store, part));
}

/** `regions` has an entry for each station. */
export function hubsOf(store: RayStore, regions: readonly KrigingRegion[]): Hub[] {
  return [...groupBy(regions.keys(), (station) => regions[station])].flatMap(([region, members]) =>
    clustersOf(store, members).map((cluster) => {
      const up = centreUp(store, cluster);
      const spread = [
        cluster[0],
        ...farthestFirst(store, cluster, [cluster[0]]).map(({ station }) => station),
      ];
      const others = byDistanceFrom(up, store.ups).filter(
        (station) => !cluster.includes(station) && chordKm(up, store.ups[station]) < PATCH_REACH_KM,
      );
      return { up, region, stations: [...spread, ...others] };
    }),
  );
}

export function hubPatch(store: RayStore, hub: Hub, timeGps: number): Patch {
  const epoch = store.nearestObserved(hub.stations, store.epochOf(timeGps));
  const stations = hub.stations
    .filter((station) => store.count(station, epoch) > 0)
    .slice(0, PATCH_STATIONS);
  const centreGps = store.timeOf(epoch);
  const rays = spreadRays(
    store.gather(
      stations,
      PATCH_EPOCHS.map((step) => epoch + step),
    ),
    PATCH_RAYS,
    // The whole sky is wanted, so distance from the hub counts for little.
    (ray, crossing) => spacingAt(chordKm(crossing, hub.up) / 10, ray.timeGps - centreGps),
  );
  const { hyperparameters } = hub.region;
  const patch = new Patch(store, hyperparameters, rays);
  if (patch.roughness < STORM_ROUGHNESS) return patch;
  return new Patch(store, mostProbable(stormPrior(hyperparameters), [rays], STORM_STEPS), rays);
}

/** Smooth weights that sum to one. Only hubs almost as near as the nearest have any. */
export function hubWeights(hubs: readonly Hub[], up: Vector): { hub: number; weight: number }[] {
  const distancesKm = hubs.map((hub) => chordKm(hub.up, up));
  const nearestKm = Math.min(...distancesKm);
  const blendKm = 200 + 0.05 * nearestKm;
  const near = [...hubs.keys()].filter((hub) => distancesKm[hub] < nearestKm + blendKm);
  const weights = near.map((hub) => (nearestKm + blendKm - distancesKm[hub]) ** 2);
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return near.map((hub, i) => ({ hub, weight: weights[i] / total }));
}
