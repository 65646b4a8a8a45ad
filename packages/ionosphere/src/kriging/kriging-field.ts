import { type Geodetic, RADIANS_PER_DEGREE } from "@ionoscope/gnss";
import type { EstimatedField, Rays } from "../models/tec-field";
import { addedVariance } from "./added-variance";
import { noiseVariance } from "./covariance";
import type { KrigingModel } from "./kriging-model";
import type { Patch } from "./patch";
import type { Ray } from "./ray";
import { RayStore } from "./ray-store";
import { SlantPatches } from "./slant-patches";
import { VerticalField } from "./vertical-field";

/** How long a prediction's error keeps its sign. */
const ERROR_MEMORY_SECONDS = 600;
/** Hyperparameters fitted to a patch's own rays flatter it by about this factor in variance. */
const OPTIMISM = 1.4;
/** An antenna's two phase centres differ in height by some 15 mm, which looks like slant TEC. */
const ANTENNA_SIGMA_TECU = 0.15;

type SlantQuantity = (patch: Patch, targets: Ray[], nearestStation: number) => Float64Array;

/** Of what a receiver there would observe, but for the level that all rays share. */
function localVariances(patch: Patch, targets: Ray[]): Float64Array {
  const scale = OPTIMISM * patch.roughness;
  return patch
    .variances(targets)
    .map((variance, i) => scale * (variance + noiseVariance(patch.hyperparameters, targets[i])));
}

/** The field keeps what it has solved, so hold on to it between queries. */
export function krigingField(
  model: Pick<KrigingModel, "grid" | "rays" | "regions">,
): EstimatedField {
  const store = new RayStore(model.grid, model.rays);
  const regionOf = new Map(
    model.regions.flatMap((region) => region.stations.map((code) => [code, region])),
  );
  const regions = model.rays.map(({ station }) => regionOf.get(station.code) ?? model.regions[0]);
  const vertical = new VerticalField(store, regions);
  const hyperparameters = new Map(regions.map((region, i) => [i, region.hyperparameters]));
  const slant = new SlantPatches(store, hyperparameters, { adaptive: true });

  function alongRays(receiver: Geodetic, rays: Rays, quantity: SlantQuantity): Float64Array {
    const { timeGps, azimuthDeg, elevationDeg } = rays;
    const place = receiver.latitudeDeg + receiver.longitudeDeg;
    const rows = [...timeGps.keys()].filter(
      (row) => elevationDeg[row] >= 0 && Number.isFinite(timeGps[row] + azimuthDeg[row] + place),
    );
    const rayAt = store.frame.raysFrom(receiver);
    const targets = rows.map((row) => rayAt(timeGps[row], azimuthDeg[row], elevationDeg[row]));
    const results = new Float64Array(timeGps.length).fill(Number.NaN);
    slant.forEach(targets, (patch, served, nearestStation) => {
      const servedRays = served.map((i) => targets[i]);
      quantity(patch, servedRays, nearestStation).forEach((value, i) => {
        results[rows[served[i]]] = value;
      });
    });
    return results;
  }

  return {
    verticalTecu: vertical.valuesTecu,
    verticalSigmaTecu: vertical.sigmasTecu,
    slantTecu: (receiver, rays) =>
      alongRays(receiver, rays, (patch, targets) => patch.valuesTecu(targets)),
    slantSigmaTecu: (receiver, rays) =>
      alongRays(receiver, rays, (patch, targets, station) =>
        localVariances(patch, targets).map((variance, i) =>
          Math.sqrt(variance + addedVariance(targets[i], store.ups, regions[station])),
        ),
      ),
    slantChangeSigmaTecu(receiver, rays, referenceRows) {
      const variances = alongRays(receiver, rays, localVariances);
      const sines = rays.elevationDeg.map((degrees) => Math.sin(degrees * RADIANS_PER_DEGREE));
      return variances.map((variance, row) => {
        const reference = referenceRows[row];
        const apartSeconds = Math.abs(rays.timeGps[row] - rays.timeGps[reference]);
        const shared =
          Math.exp(-apartSeconds / ERROR_MEMORY_SECONDS) *
          Math.sqrt(variance * variances[reference]);
        const antenna = (ANTENNA_SIGMA_TECU * (sines[row] - sines[reference])) ** 2;
        return Math.sqrt(Math.max(0, variance + variances[reference] - 2 * shared) + antenna);
      });
    },
  };
}
