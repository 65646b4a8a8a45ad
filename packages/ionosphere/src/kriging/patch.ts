import { Cholesky, dot, Vectors } from "./cholesky";
import { Covariance } from "./covariance";
import type { Hyperparameters } from "./kriging-model";
import type { ObservedRay, Ray } from "./ray";
import type { RayStore } from "./ray-store";

/** The weight of the region's roughness against the patch's own, in rays. */
const PRIOR_RAYS = 8;

/** Exact kriging from a few hundred calibrated rays at most. */
export class Patch {
  /** The factor by which the data are rougher here and now than the hyperparameters say. */
  readonly roughness: number;
  private readonly weights: Float64Array;
  private readonly rayAddresses: Uint32Array;
  private covariance?: Covariance;
  private factor?: Cholesky;

  /** The rays from `firstJudged` on, given those before them, decide the roughness. */
  constructor(
    private readonly store: RayStore,
    readonly hyperparameters: Hyperparameters,
    rays: readonly ObservedRay[],
    firstJudged = 0,
  ) {
    this.rayAddresses = store.addressesOf(rays);
    this.covariance = new Covariance(hyperparameters, rays);
    const observedTecu = new Vectors(1, rays.length);
    observedTecu.values.set(rays.map((ray) => store.calibratedTecu(ray)));
    this.weights = this.factored().solve(observedTecu.values.subarray(0, rays.length));
    const surprises = this.factored().whiten(observedTecu).at(0).subarray(firstJudged);
    this.roughness =
      (dot(surprises, surprises) + PRIOR_RAYS) / (rays.length - firstJudged + PRIOR_RAYS);
  }

  valuesTecu(targets: readonly Ray[]): Float64Array {
    const data = this.embedded();
    return data.predict(data.of(targets), this.weights);
  }

  /** In TECU², given the calibration. */
  variances(targets: readonly Ray[]): Float64Array {
    const data = this.embedded();
    const prior = data.of(targets);
    const rows = this.factored().whiten(data.across(prior));
    return new Float64Array(targets.length).map((_, i) =>
      Math.max(0, prior.variance(i) - dot(rows.at(i), rows.at(i))),
    );
  }

  /** Frees the rays and matrices, which are nearly all of a patch's size. They come back when needed. */
  shrink(): void {
    this.covariance = undefined;
    this.factor = undefined;
  }

  private embedded(): Covariance {
    this.covariance ??= new Covariance(this.hyperparameters, this.store.raysAt(this.rayAddresses));
    return this.covariance;
  }

  private factored(): Cholesky {
    this.factor ??= new Cholesky(this.embedded().matrix());
    return this.factor;
  }
}
