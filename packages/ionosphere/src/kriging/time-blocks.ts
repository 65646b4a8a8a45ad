import type { ObservedRay } from "./ray";
import type { RayStore } from "./ray-store";
import { spreadRays } from "./spread-rays";

const STEP_SECONDS = 1080;
const BLOCK_RAYS = 80;
const PAST_RAYS = 150;
const PAST_SECONDS = 6 * 3600;

/** The rays of some minutes, and those that stand for everything before them. */
export interface TimeBlock {
  given: ObservedRay[];
  fresh: ObservedRay[];
}

/** For each epoch, the rays that calibration uses: all at its steps, and one of any arc between them. */
function thinnedEpochs(store: RayStore, stations: readonly number[]): ObservedRay[][] {
  const epochs = [...Array(store.grid.count).keys()];
  // Counted from the start of GPS time, so that neighbouring days share their steps.
  const isStep = (epoch: number): boolean => store.timeOf(epoch) % STEP_SECONDS === 0;
  const thinned = epochs.map((): ObservedRay[] => []);
  for (const station of stations) {
    const { epochRows, arcIndex } = store.stations[station];
    const seen = new Set<number>();
    for (const epoch of [...epochs.filter(isStep), ...epochs.filter((epoch) => !isStep(epoch))]) {
      arcIndex.subarray(epochRows[epoch], epochRows[epoch + 1]).forEach((arc, i) => {
        if (isStep(epoch) || !seen.has(arc)) thinned[epoch].push(store.at(station, epoch)[i]);
        seen.add(arc);
      });
    }
  }
  return thinned.filter((rays) => rays.length > 0);
}

/**
 * Each block is to be conditioned on a thinned past instead of on all of it (Vecchia's
 * approximation), which makes the cost linear in hours.
 */
export function timeBlocks(store: RayStore, stations: readonly number[]): TimeBlock[] {
  const blocks: TimeBlock[] = [];
  let current: TimeBlock | undefined;
  for (const rays of thinnedEpochs(store, stations)) {
    if (!current || current.fresh.length >= BLOCK_RAYS) {
      const ageSeconds = (ray: ObservedRay): number => rays[0].timeGps - ray.timeGps;
      const past = current ? [...current.given, ...current.fresh] : [];
      const recent: ObservedRay[] = past.filter((ray) => ageSeconds(ray) <= PAST_SECONDS);
      current = { given: spreadRays(recent, PAST_RAYS, ageSeconds), fresh: [] };
      blocks.push(current);
    }
    current.fresh.push(...rays);
  }
  return blocks;
}
