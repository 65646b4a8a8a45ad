import { MEAN_EARTH_RADIUS_KM, SECONDS_PER_DAY } from "@ionoscope/gnss";
import { type Scratch, withKernels } from "../with-kernels";
import { SymmetricMatrix, Vectors } from "./cholesky";
import type { CovarianceTerm, Hyperparameters } from "./kriging-model";
import { PairedRecords } from "./paired-records";
import { cosZenithAt, crossingAt, dotProduct, type Ray, type Vector } from "./ray";

/** Seven coordinates, in which correlation depends on distance alone, and an amplitude. */
export const TERM_VALUES = 8;
const AMPLITUDE = 7;
/** Before its terms, a ray has its share of the free mean and of the free plasmasphere. */
const SHAPE_VALUES = 2;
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

/**
 * Places rays in the space of one term, as the values of their records from `first` on. Only rays
 * with the same `originGps` can be compared.
 */
export function embed(
  term: CovarianceTerm,
  rays: readonly Ray[],
  originGps: number,
  records: PairedRecords,
  first = 0,
): void {
  const radiusKm = MEAN_EARTH_RADIUS_KM + term.heightKm;
  const eastScale = radiusKm / (REACH * term.eastLengthKm);
  const northScale = radiusKm / (REACH * term.northLengthKm);
  const slopeScale = term.thicknessKm / (REACH * Math.sqrt(term.eastLengthKm * term.northLengthKm));
  for (let i = 0; i < rays.length; i++) {
    const ray = rays[i];
    const seconds = ray.timeGps - originGps;
    const mapping = 1 / cosZenithAt(ray, term.heightKm);
    const crossing = crossingAt(ray, term.heightKm);
    const { x, y, z } = crossing;
    const latitudeRad = Math.asin(Math.max(-1, Math.min(1, z)));
    const turnRad = term.sunFollowing * SUN_RAD_PER_S * seconds - term.tilt * latitudeRad;
    const cos = Math.cos(turnRad);
    const sin = Math.sin(turnRad);
    records.set(i, first, eastScale * (x * cos - y * sin));
    records.set(i, first + 1, eastScale * (x * sin + y * cos));
    records.set(
      i,
      first + 2,
      northScale * (latitudeRad - (term.driftNorthMPerS * seconds) / (1000 * radiusKm)),
    );
    records.set(i, first + 3, seconds / (REACH * term.timeScaleSeconds));
    records.set(i, first + 4, slopeScale * (ray.along.x * mapping - x));
    records.set(i, first + 5, slopeScale * (ray.along.y * mapping - y));
    records.set(i, first + 6, slopeScale * (ray.along.z * mapping - z));
    const gain = term.fieldAlignment === 0 ? 1 : alignmentGain(ray, crossing, term.fieldAlignment);
    const slantFactor = term.plasmaspheric ? ray.plasmasphere : mapping;
    records.set(i, first + AMPLITUDE, term.sigmaTecu * slantFactor * gain);
  }
}

/** Noise and multipath grow toward the horizon. */
export function noiseVariance(hyperparameters: Hyperparameters, ray: Ray): number {
  return (hyperparameters.noiseTecu / Math.max(ray.sinElevation, 0.1)) ** 2;
}

/** The prior covariance of the slant TEC of a set of rays. */
export class Covariance {
  private readonly records: PairedRecords;

  constructor(
    private readonly hyperparameters: Hyperparameters,
    private readonly rays: readonly Ray[],
    private readonly originGps: number = rays[0].timeGps,
  ) {
    const { terms, plasmasphereSigmaTecu } = hyperparameters;
    this.records = new PairedRecords(rays.length, SHAPE_VALUES + TERM_VALUES * terms.length);
    for (let i = 0; i < rays.length; i++) {
      this.records.set(i, 0, MEAN_SIGMA_TECU / cosZenithAt(rays[i], MEAN_HEIGHT_KM));
      this.records.set(i, 1, plasmasphereSigmaTecu * rays[i].plasmasphere);
    }
    for (let term = 0; term < terms.length; term++) {
      embed(terms[term], rays, originGps, this.records, SHAPE_VALUES + TERM_VALUES * term);
    }
  }

  /** The same prior, for rays that are to be compared with these. */
  of(targets: readonly Ray[]): Covariance {
    return new Covariance(this.hyperparameters, targets, this.originGps);
  }

  /** Among the rays as they are observed, noise included. */
  matrix(): SymmetricMatrix {
    const noise = new Float64Array(
      this.rays.map((ray) => noiseVariance(this.hyperparameters, ray)),
    );
    const matrix = new SymmetricMatrix(this.rays.length);
    withKernels((kernels, scratch) => {
      const [values, rowStart] = matrix.copyTo(scratch);
      kernels.covarianceMatrix(...this.copyTo(scratch), scratch.put(noise), values, rowStart);
      matrix.values.set(scratch.view(values, matrix.values.length));
    });
    return matrix;
  }

  /** For each target, its covariances with these rays. */
  across({ records: targets }: Covariance): Vectors {
    const vectors = new Vectors(targets.count, this.rays.length);
    withKernels((kernels, scratch) => {
      const rows = scratch.put(vectors.values);
      kernels.covarianceRows(
        ...this.copyTo(scratch),
        scratch.put(targets.values),
        targets.count,
        rows,
        vectors.stride,
      );
      vectors.values.set(scratch.view(rows, vectors.values.length));
    });
    return vectors;
  }

  /** The product of each vector of `across` with `weights`, without storing the vectors. */
  predict({ records: targets }: Covariance, weights: Float64Array): Float64Array {
    return withKernels((kernels, scratch) => {
      const products = scratch.reserve(targets.count);
      kernels.predict(
        ...this.copyTo(scratch),
        scratch.put(targets.values),
        targets.count,
        scratch.put(weights),
        products,
        scratch.reserve(weights.length + 1),
      );
      return scratch.view(products, targets.count).slice();
    });
  }

  variance(index: number): number {
    const { records } = this;
    let sum = records.get(index, 0) ** 2 + records.get(index, 1) ** 2;
    for (let first = SHAPE_VALUES; first < records.valuesPerRecord; first += TERM_VALUES) {
      sum += records.get(index, first + AMPLITUDE) ** 2;
    }
    return sum;
  }

  private copyTo(scratch: Scratch): [rays: number, count: number, valuesPerRay: number] {
    const { values, count, valuesPerRecord } = this.records;
    return [scratch.put(values), count, valuesPerRecord];
  }
}
