import type { LatLon } from "@ionoscope/gnss";
import type { Points } from "../models/tec-field";
import { addedVariance } from "./added-variance";
import { groupBy } from "./group-by";
import { type Hub, hubPatch, hubsOf, hubWeights } from "./hubs";
import type { KrigingRegion } from "./kriging-model";
import { Lattice } from "./lattice";
import { verticalRay } from "./magnetic-frame";
import type { Patch } from "./patch";
import { chordKm, type Ray, type Vector } from "./ray";
import type { RayStore } from "./ray-store";
import { RecentCache } from "./recent-cache";

const PATCH_SECONDS = 1200;
const VALUE_STEP_DEG = 1;
const SIGMA_STEP_DEG = 1.5;
/** Beyond the sky of every station the field is smooth, and a coarse lattice takes over. */
const FAR_STEP_DEG = 6;
const NEAR_KM = 2000;
const FAR_KM = 2400;

type Quantity = (patch: Patch, targets: Ray[], hub: Hub) => Float64Array;

/** VTEC and its standard error: the hubs' patches, blended in place and time without seams. */
export class VerticalField {
  readonly valuesTecu: (points: Points) => Float64Array;
  readonly sigmasTecu: (points: Points) => Float64Array;
  private readonly hubs: Hub[];
  private readonly patches = new RecentCache<number, Patch>(100);

  /** `regions` has an entry for each station. */
  constructor(
    private readonly store: RayStore,
    regions: readonly KrigingRegion[],
  ) {
    this.hubs = hubsOf(store, regions);
    this.valuesTecu = this.interpolated(VALUE_STEP_DEG, (patch, targets) =>
      patch.valuesTecu(targets),
    );
    const logSigmas = this.interpolated(SIGMA_STEP_DEG, (patch, targets, { region }) => {
      // A calm sky overhead says nothing for places far away, so roughness only ever widens.
      const roughness = Math.max(1, patch.roughness);
      return patch
        .variances(targets)
        .map(
          (variance, i) =>
            Math.log(roughness * variance + addedVariance(targets[i], store.ups, region)) / 2,
        );
    });
    this.sigmasTecu = (points) => logSigmas(points).map(Math.exp);
  }

  private interpolated(stepDeg: number, quantity: Quantity): (points: Points) => Float64Array {
    const compute = (places: LatLon[], timeGps: number): Float64Array =>
      this.blended(
        quantity,
        places.map((place) => this.store.frame.upAt(place)),
        timeGps,
      );
    const near = new Lattice(stepDeg, compute);
    const far = new Lattice(FAR_STEP_DEG, compute);
    return ({ timeGps, latitudeDeg, longitudeDeg }) => {
      const values = new Float64Array(timeGps.length).fill(Number.NaN);
      for (const i of inTimeOrder(timeGps)) {
        const place = { latitudeDeg: latitudeDeg[i], longitudeDeg: longitudeDeg[i] };
        if (!(Math.abs(place.latitudeDeg) <= 90 && Number.isFinite(place.longitudeDeg))) continue;
        const farShare = this.farShare(this.store.frame.upAt(place));
        values[i] = 0;
        if (farShare < 1)
          values[i] += (1 - farShare) * near.at(timeGps[i], latitudeDeg[i], longitudeDeg[i]);
        if (farShare > 0)
          values[i] += farShare * far.at(timeGps[i], latitudeDeg[i], longitudeDeg[i]);
      }
      return values;
    };
  }

  private farShare(up: Vector): number {
    let nearestKm = FAR_KM;
    for (const hub of this.hubs) {
      nearestKm = Math.min(nearestKm, chordKm(hub.up, up));
      if (nearestKm <= NEAR_KM) return 0;
    }
    return (nearestKm - NEAR_KM) / (FAR_KM - NEAR_KM);
  }

  private blended(quantity: Quantity, ups: Vector[], timeGps: number): Float64Array {
    const targets = ups.map((up) => verticalRay(up, timeGps));
    const weights = ups.map((up) => hubWeights(this.hubs, up));
    const blended = new Float64Array(ups.length);
    const position = timeGps / PATCH_SECONDS;
    for (let knot = Math.floor(position); knot <= Math.ceil(position); knot++) {
      const timeWeight = 1 - Math.abs(position - knot);
      for (const index of new Set(weights.flat().map(({ hub }) => hub))) {
        const hub = this.hubs[index];
        const patch = this.patches.get(knot * this.hubs.length + index, () =>
          hubPatch(this.store, hub, knot * PATCH_SECONDS),
        );
        quantity(patch, targets, hub).forEach((value, i) => {
          blended[i] +=
            timeWeight * (weights[i].find(({ hub }) => hub === index)?.weight ?? 0) * value;
        });
      }
    }
    return blended;
  }
}

/** Rows with a valid time, grouped by patch so that each patch is built once. */
function inTimeOrder(timeGps: Float64Array): number[] {
  const rows = [...timeGps.keys()].filter((row) => Number.isFinite(timeGps[row]));
  return [...groupBy(rows, (row) => Math.floor(timeGps[row] / PATCH_SECONDS))]
    .sort(([a], [b]) => a - b)
    .flatMap(([, group]) => group);
}
