import type { LatLon } from "@ionoscope/gnss";
import type { Points } from "../models/tec-field";
import { addedVariance } from "./added-variance";
import { HubPatches, PATCH_SECONDS } from "./hub-patches";
import { type Hub, hubsOf, hubWeights } from "./hubs";
import type { KrigingRegion } from "./kriging-model";
import { Lattice } from "./lattice";
import { verticalRay } from "./magnetic-frame";
import type { Patch } from "./patch";
import { chordKm, type Ray, type Vector } from "./ray";
import type { RayStore } from "./ray-store";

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
  private readonly patches: HubPatches;

  /** `regions` has an entry for each station. */
  constructor(
    private readonly store: RayStore,
    regions: readonly KrigingRegion[],
  ) {
    this.hubs = hubsOf(store, regions);
    this.patches = new HubPatches(store, this.hubs);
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
    return (points) => {
      const farShares = this.farShares(points);
      const [nearRows, farRows]: number[][] = [[], []];
      for (let row = 0; row < farShares.length; row++) {
        if (farShares[row] < 1) nearRows.push(row);
        if (farShares[row] > 0) farRows.push(row);
      }
      const values = new Float64Array(farShares.length);
      const farValues = new Float64Array(farShares.length);
      near.interpolate(points, nearRows, values);
      far.interpolate(points, farRows, farValues);
      for (let row = 0; row < values.length; row++) {
        values[row] = (1 - farShares[row]) * values[row] + farShares[row] * farValues[row];
      }
      return values;
    };
  }

  /** NaN for a point that is no place or no time. */
  private farShares({ timeGps, latitudeDeg, longitudeDeg }: Points): Float64Array {
    const shares = new Float64Array(timeGps.length);
    for (let row = 0; row < shares.length; row++) {
      const place = { latitudeDeg: latitudeDeg[row], longitudeDeg: longitudeDeg[row] };
      const isValid =
        Math.abs(place.latitudeDeg) <= 90 && Number.isFinite(place.longitudeDeg + timeGps[row]);
      shares[row] = isValid ? this.farShare(this.store.frame.upAt(place)) : Number.NaN;
    }
    return shares;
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
    const shares = this.hubs.map(() => ({ rows: [] as number[], weights: [] as number[] }));
    ups.forEach((up, row) => {
      for (const { hub, weight } of hubWeights(this.hubs, up)) {
        shares[hub].rows.push(row);
        shares[hub].weights.push(weight);
      }
    });
    const blended = new Float64Array(ups.length);
    const position = timeGps / PATCH_SECONDS;
    shares.forEach(({ rows, weights }, hub) => {
      if (rows.length === 0) return;
      const served = rows.map((row) => targets[row]);
      for (let knot = Math.floor(position); knot <= Math.ceil(position); knot++) {
        const timeWeight = 1 - Math.abs(position - knot);
        const values = quantity(this.patches.at(hub, knot), served, this.hubs[hub]);
        for (let i = 0; i < rows.length; i++)
          blended[rows[i]] += timeWeight * weights[i] * values[i];
      }
    });
    return blended;
  }
}
