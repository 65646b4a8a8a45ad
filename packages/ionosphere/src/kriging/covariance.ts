import { MEAN_EARTH_RADIUS_KM, SECONDS_PER_DAY } from "@ionoscope/gnss";
import { SymmetricMatrix } from "./cholesky";
import type { CovarianceTerm, Hyperparameters } from "./kriging-model";
import { cosZenithAt, crossingAt, dotProduct, type Ray, type Vector } from "./ray";

/** Seven coordinates, in which correlation depends on distance alone, and an amplitude. */
const STRIDE = 8;
/** Correlation ends at this many lengths; up to there it follows a Matérn 3/2 function closely. */
const REACH = 4.9;
const SUN_RAD_PER_S = (2 * Math.PI) / SECONDS_PER_DAY;
/** Wide enough to leave the mean to the data. */
const MEAN_SIGMA_TECU = 100;
const MEAN_HEIGHT_KM = 400;
/** sin² of 10°: irregularities are not endless, and the dipole is not the true field. */
const ALIGNMENT_FLOOR = 0.03;

/** A ray along the field stays inside one irregularity, where others average over many. */
function alignmentGain({ along }: Ray, crossing: Vector, alignment: number): number {
  const { z } = crossing;
  const cosSquared = (along.z - 3 * z * dotProduct(along, crossing)) ** 2 / (1 + 3 * z * z);
  return (2 * (1 - cosSquared + ALIGNMENT_FLOOR)) ** (-alignment / 2);
}

/** Places rays in the space of one term. Only rays with the same `originGps` can be compared. */
export function embed(term: CovarianceTerm, rays: readonly Ray[], originGps: number): Float64Array {
  const radiusKm = MEAN_EARTH_RADIUS_KM + term.heightKm;
  const eastScale = radiusKm / (REACH * term.eastLengthKm);
  const northScale = radiusKm / (REACH * term.northLengthKm);
  const slopeScale = term.thicknessKm / (REACH * Math.sqrt(term.eastLengthKm * term.northLengthKm));
  const embedded = new Float64Array(rays.length * STRIDE);
  for (let i = 0, at = 0; i < rays.length; i++, at += STRIDE) {
    const ray = rays[i];
    const seconds = ray.timeGps - originGps;
    const mapping = 1 / cosZenithAt(ray, term.heightKm);
    const crossing = crossingAt(ray, term.heightKm);
    const { x, y, z } = crossing;
    const latitudeRad = Math.asin(Math.max(-1, Math.min(1, z)));
    const turnRad = term.sunFollowing * SUN_RAD_PER_S * seconds - term.tilt * latitudeRad;
    const cos = Math.cos(turnRad);
    const sin = Math.sin(turnRad);
    embedded[at] = eastScale * (x * cos - y * sin);
    embedded[at + 1] = eastScale * (x * sin + y * cos);
    embedded[at + 2] =
      northScale * (latitudeRad - (term.driftNorthMPerS * seconds) / (1000 * radiusKm));
    embedded[at + 3] = seconds / (REACH * term.timeScaleSeconds);
    embedded[at + 4] = slopeScale * (ray.along.x * mapping - x);
    embedded[at + 5] = slopeScale * (ray.along.y * mapping - y);
    embedded[at + 6] = slopeScale * (ray.along.z * mapping - z);
    embedded[at + 7] = term.sigmaTecu * (term.plasmaspheric ? ray.plasmasphere : mapping);
    if (term.fieldAlignment !== 0)
      embedded[at + 7] *= alignmentGain(ray, crossing, term.fieldAlignment);
  }
  return embedded;
}

/**
 * Adds to `target`, from `at` on, the covariances of ray `index` of `a` with the first `count` of
 * `b`. Wendland's (1 - r)⁸·(1 + 8r) is positive definite in up to 11 dimensions and needs no exp.
 */
function addRow(
  a: Float64Array,
  index: number,
  b: Float64Array,
  count: number,
  target: Float64Array,
  at: number,
): void {
  const from = index * STRIDE;
  const a0 = a[from];
  const a1 = a[from + 1];
  const a2 = a[from + 2];
  const a3 = a[from + 3];
  const a4 = a[from + 4];
  const a5 = a[from + 5];
  const a6 = a[from + 6];
  const amplitude = a[from + 7];
  for (let j = 0, k = 0; j < count; j++, k = (k + STRIDE) | 0) {
    const d0 = a0 - b[k];
    const d1 = a1 - b[(k + 1) | 0];
    const d2 = a2 - b[(k + 2) | 0];
    const d3 = a3 - b[(k + 3) | 0];
    const near = d0 * d0 + d1 * d1 + (d2 * d2 + d3 * d3);
    if (near >= 1) continue;
    const d4 = a4 - b[(k + 4) | 0];
    const d5 = a5 - b[(k + 5) | 0];
    const d6 = a6 - b[(k + 6) | 0];
    const squared = near + (d4 * d4 + d5 * d5 + d6 * d6);
    if (squared >= 1) continue;
    const r = Math.sqrt(squared);
    const second = (1 - r) * (1 - r);
    const fourth = second * second;
    target[(at + j) | 0] += amplitude * b[(k + 7) | 0] * (1 + 8 * r) * fourth * fourth;
  }
}

export function addTerm(matrix: SymmetricMatrix, embedded: Float64Array): SymmetricMatrix {
  for (let i = 0; i < matrix.size; i++) {
    addRow(embedded, i, embedded, i + 1, matrix.values, matrix.rowStart[i]);
  }
  return matrix;
}

/** Noise and multipath grow toward the horizon. */
export function noiseVariance(hyperparameters: Hyperparameters, ray: Ray): number {
  return (hyperparameters.noiseTecu / Math.max(ray.sinElevation, 0.1)) ** 2;
}

/** The prior covariance of the slant TEC of a set of rays. */
export class Covariance {
  private readonly terms: Float64Array[];
  private readonly means: Float64Array;
  private readonly plasmasphere: Float64Array;

  constructor(
    private readonly hyperparameters: Hyperparameters,
    private readonly rays: readonly Ray[],
    readonly originGps: number = rays[0].timeGps,
  ) {
    this.terms = hyperparameters.terms.map((term) => embed(term, rays, originGps));
    this.means = new Float64Array(
      rays.map((ray) => MEAN_SIGMA_TECU / cosZenithAt(ray, MEAN_HEIGHT_KM)),
    );
    this.plasmasphere = new Float64Array(
      rays.map((ray) => hyperparameters.plasmasphereSigmaTecu * ray.plasmasphere),
    );
  }

  /** Among the rays as they are observed, noise included. */
  matrix(): SymmetricMatrix {
    const { rays, means, plasmasphere } = this;
    const matrix = new SymmetricMatrix(rays.length);
    const { values, rowStart } = matrix;
    for (let i = 0; i < rays.length; i++) {
      for (let j = 0, at = rowStart[i]; j <= i; j++)
        values[at + j] = means[i] * means[j] + plasmasphere[i] * plasmasphere[j];
      values[rowStart[i] + i] += noiseVariance(this.hyperparameters, rays[i]);
    }
    for (const embedded of this.terms) addTerm(matrix, embedded);
    return matrix;
  }

  /** Writes the covariances of ray `index` with every ray of `other`. */
  across(index: number, other: Covariance, target: Float64Array): void {
    const { length } = other.rays;
    const mean = this.means[index];
    for (let j = 0; j < length; j++)
      target[j] = mean * other.means[j] + this.plasmasphere[index] * other.plasmasphere[j];
    for (let term = 0; term < this.terms.length; term++) {
      addRow(this.terms[term], index, other.terms[term], length, target, 0);
    }
  }

  variance(index: number): number {
    let sum = this.means[index] ** 2 + this.plasmasphere[index] ** 2;
    for (const embedded of this.terms) sum += embedded[index * STRIDE + 7] ** 2;
    return sum;
  }
}
