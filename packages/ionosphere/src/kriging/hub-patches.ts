import type { Hub } from "./hubs";
import { stormPrior } from "./hyperparameter-priors";
import { mostProbable } from "./most-probable";
import { Patch } from "./patch";
import { chordKm } from "./ray";
import type { RayStore } from "./ray-store";
import { RecentCache } from "./recent-cache";
import { spacingAt, spreadRays } from "./spread-rays";

export const PATCH_SECONDS = 1200;
/** More than a day with its margins. */
const CACHED_KNOTS = 90;
const PATCH_STATIONS = 12;
const PATCH_RAYS = 280;
/** Forced through rays this much too rough for it, the smooth terms would swing wildly. */
const STORM_ROUGHNESS = 4;
const STORM_STEPS = 3;
const PATCH_EPOCHS = [0, ...[4, 8, 14, 22, 34, 50, 75].flatMap((step) => [-step, step])];

/**
 * Each hub's patch at each knot, which is a multiple of `PATCH_SECONDS`. A whole day stays solved,
 * so the order of queries matters little, but only a hub's latest two patches keep their matrices.
 */
export class HubPatches {
  private readonly ofHubs: { solved: RecentCache<number, Patch>; latest: Patch[] }[];

  constructor(
    private readonly store: RayStore,
    private readonly hubs: readonly Hub[],
  ) {
    this.ofHubs = hubs.map(() => ({ solved: new RecentCache(CACHED_KNOTS), latest: [] }));
  }

  at(hub: number, knot: number): Patch {
    const { solved, latest } = this.ofHubs[hub];
    const patch = solved.get(knot, () =>
      hubPatch(this.store, this.hubs[hub], knot * PATCH_SECONDS),
    );
    if (!latest.includes(patch) && latest.push(patch) > 2) latest.shift()?.shrink();
    return patch;
  }
}

function hubPatch(store: RayStore, hub: Hub, timeGps: number): Patch {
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
