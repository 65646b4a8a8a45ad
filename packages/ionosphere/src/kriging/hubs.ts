import { groupBy } from "../group-by";
import type { KrigingRegion } from "./kriging-model";
import { byDistanceFrom, chordKm, type Vector } from "./ray";
import type { RayStore } from "./ray-store";
import { centreUp, farthestFirst } from "./regions";

/** A cluster of stations is split while it has more of them than this, and is wider than that. */
const MOST_STATIONS = 8;
const SMALLEST_RADIUS_KM = 120;
const PATCH_REACH_KM = 1500;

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

/** Smooth weights that sum to one. Only hubs almost as near as the nearest have any. */
export function hubWeights(hubs: readonly Hub[], up: Vector): { hub: number; weight: number }[] {
  const distancesKm = hubs.map((hub) => chordKm(hub.up, up));
  const nearestKm = Math.min(...distancesKm);
  const blendKm = 200 + 0.05 * nearestKm;
  const near: { hub: number; weight: number }[] = [];
  distancesKm.forEach((distanceKm, hub) => {
    const insideKm = nearestKm + blendKm - distanceKm;
    if (insideKm > 0) near.push({ hub, weight: insideKm ** 2 });
  });
  const total = near.reduce((sum, { weight }) => sum + weight, 0);
  for (const entry of near) entry.weight /= total;
  return near;
}
