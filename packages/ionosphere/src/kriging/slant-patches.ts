import type { SatelliteId } from "@ionoscope/gnss";
import { groupBy } from "../group-by";
import { trackPrior } from "./hyperparameter-priors";
import type { Hyperparameters } from "./kriging-model";
import { mostProbable } from "./most-probable";
import { Patch } from "./patch";
import { byDistanceFrom, chordKm, type ObservedRay, type Ray, type Vector } from "./ray";
import type { RayStore } from "./ray-store";
import { RecentCache } from "./recent-cache";
import { spacingAt, spreadRays } from "./spread-rays";

const NEIGHBOURS = 6;
/** Stations that much farther away than the nearest one add nothing. */
const NEIGHBOUR_REACH_KM = 1000;
const HALF_SLOT_EPOCHS = 7;
const SLOT_EPOCHS = 2 * HALF_SLOT_EPOCHS + 1;

const around = (steps: number[]): number[] => [0, ...steps.flatMap((step) => [-step, step])];
const within = (epochs: number): number[] =>
  around(Array.from({ length: epochs }, (_, i) => i + 1));

const TRACK_EPOCHS = [...within(HALF_SLOT_EPOCHS + 1), -10, 10, -15, 15];
const CONTEXT_EPOCHS = around([6, 20]);
const CONTEXT_RAYS = 50;
const ADAPTATION_EPOCHS = within(12);
const ADAPTATION_STEPS = 2;

/** Some minutes of the sky over some stations. */
interface Slot {
  key: string;
  stations: number[];
  epoch: number;
  /** Where each satellite was. */
  sky: ObservedRay[];
}

/**
 * Finds the data that best predict a slant ray: above all, the nearest stations' rays to the same
 * satellite, which cross every layer of the ionosphere beside it.
 */
export class SlantPatches {
  private readonly slots = new RecentCache<string, Slot>(60);
  private readonly patches = new RecentCache<string, Patch>(2000);

  /**
   * `hyperparameters` has an entry for each station that may be used. `adaptive` refits the local
   * term to each satellite and slot, which gains some percent and doubles the cost.
   */
  constructor(
    private readonly store: RayStore,
    private readonly hyperparameters: ReadonlyMap<number, Hyperparameters>,
    private readonly options: { adaptive: boolean },
  ) {}

  /** Hands each patch to `use`, with the indices of those of one receiver's rays that it serves. */
  forEach(
    rays: readonly Ray[],
    use: (patch: Patch, rows: number[], nearestStation: number) => void,
  ): void {
    if (rays.length === 0) return;
    const { store } = this;
    const usable = [...this.hyperparameters.keys()];
    const nearest = byDistanceFrom(
      rays[0].up,
      usable.map((station) => store.ups[station]),
    ).map((i) => usable[i]);
    const slotOf = (row: number): number =>
      SLOT_EPOCHS * Math.round(rays[row].timeGps / store.grid.stepSeconds / SLOT_EPOCHS);
    for (const [step, rows] of groupBy(rays.keys(), slotOf)) {
      const epoch = store.nearestObserved(nearest, store.epochOf(step * store.grid.stepSeconds));
      const stations = this.neighbours(nearest, rays[0].up, epoch);
      const slot = this.slotAt(
        stations.toSorted((a, b) => a - b),
        epoch,
      );
      for (const [satellite, served] of groupBy(rows, (row) =>
        nearestSatellite(slot.sky, rays[row].along),
      )) {
        const hyperparameters = this.hyperparameters.get(stations[0]) as Hyperparameters;
        // Near a border, two regions may use one slot. Their noise tells them apart.
        const key = `${slot.key} ${satellite} ${hyperparameters.noiseTecu}`;
        const patch = this.patches.get(key, () => this.build(slot, satellite, hyperparameters));
        use(patch, served, stations[0]);
        patch.shrink();
      }
    }
  }

  private neighbours(nearest: readonly number[], up: Vector, epoch: number): number[] {
    const { store } = this;
    const chosen: number[] = [];
    for (const station of nearest) {
      if (store.count(station, epoch - HALF_SLOT_EPOCHS, epoch + HALF_SLOT_EPOCHS) === 0) continue;
      const fartherKm =
        chordKm(up, store.ups[station]) - chordKm(up, store.ups[chosen[0] ?? station]);
      if (fartherKm > NEIGHBOUR_REACH_KM || chosen.push(station) === NEIGHBOURS) break;
    }
    return chosen;
  }

  private raysAround(
    stations: readonly number[],
    epoch: number,
    steps: readonly number[],
  ): ObservedRay[] {
    return this.store.gather(
      stations,
      steps.map((step) => epoch + step),
    );
  }

  private slotAt(stations: number[], epoch: number): Slot {
    const key = `${stations} ${epoch}`;
    return this.slots.get(key, () => {
      const rays = this.raysAround(stations, epoch, TRACK_EPOCHS.slice(0, SLOT_EPOCHS));
      const sky = [...groupBy(rays, (ray) => ray.satellite).values()].flatMap((track) =>
        [...groupBy(track, (ray) => ray.timeGps).values()].map(([ray]) => ray),
      );
      return { key, stations, epoch, sky };
    });
  }

  private build(
    { stations, epoch }: Slot,
    satellite: SatelliteId,
    regional: Hyperparameters,
  ): Patch {
    const trackAt = (steps: number[]): ObservedRay[] =>
      this.raysAround(stations, epoch, steps).filter((ray) => ray.satellite === satellite);
    const track = trackAt(TRACK_EPOCHS);
    const [focus] = track;
    const others = this.raysAround(stations, epoch, CONTEXT_EPOCHS).filter(
      (ray) =>
        ray.satellite !== satellite ||
        !TRACK_EPOCHS.includes(this.store.epochOf(ray.timeGps) - epoch),
    );
    // Directions a radian apart cross the ionosphere about a tenth of an Earth radius apart.
    const context = spreadRays(others, CONTEXT_RAYS, (ray) =>
      spacingAt(chordKm(ray.along, focus.along) / 10, ray.timeGps - focus.timeGps),
    );
    const hyperparameters = this.options.adaptive
      ? mostProbable(trackPrior(regional), [trackAt(ADAPTATION_EPOCHS)], ADAPTATION_STEPS)
      : regional;
    return new Patch(this.store, hyperparameters, [...context, ...track], context.length);
  }
}

function nearestSatellite(sky: readonly ObservedRay[], { x, y, z }: Vector): SatelliteId {
  let nearest = sky[0];
  let largestCosine = -1;
  for (const ray of sky) {
    const cosine = ray.along.x * x + ray.along.y * y + ray.along.z * z;
    if (cosine > largestCosine) [nearest, largestCosine] = [ray, cosine];
  }
  return nearest.satellite;
}
