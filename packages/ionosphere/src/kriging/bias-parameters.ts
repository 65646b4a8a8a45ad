import { groupBy } from "../group-by";
import type { SymmetricMatrix } from "./cholesky";
import type { LevelledArc } from "./levelled-arc";

/** With receivers free, this wide prior is what makes the satellites' biases sum to zero. */
const SATELLITE_SIGMA_NS = 40;
const RECEIVER_SIGMA_NS = 1e4;
/** How far a GLONASS channel strays from its receiver's mean. */
const CHANNEL_SIGMA_NS = 3;
/** A published bias is a mean over other receivers, and often over a month. */
const PRODUCT_MISMATCH_NS = 0.3;

export interface NormalEquations {
  matrix: SymmetricMatrix;
  rhs: Float64Array;
}

/** Adds the observation Σ coefficient·unknown = value. */
export function observe(
  { matrix, rhs }: NormalEquations,
  unknowns: readonly number[],
  coefficients: readonly number[],
  value: number,
  variance: number,
): void {
  unknowns.forEach((unknown, i) => {
    rhs[unknown] += (coefficients[i] * value) / variance;
    for (let j = 0; j <= i; j++) {
      matrix.add(unknown, unknowns[j], (coefficients[i] * coefficients[j]) / variance);
    }
  });
}

/** The variance at which a Student-t error of this size would be weighted: outliers lose their say. */
export function robustVariance(variance: number, residual: number): number {
  return (4 * variance + residual ** 2) / 5;
}

export interface BiasParameter {
  unknown: number;
  /** Indices of the arcs that it delays. */
  arcs: number[];
}

/** Numbers the biases of some arcs, in ns, from `firstUnknown` on: receivers, then satellites. */
export class BiasParameters {
  readonly receivers: BiasParameter[] = [];
  readonly satellites: BiasParameter[] = [];
  /** For each arc, its receiver's and its satellite's unknown. */
  readonly ofArc: number[][];
  /** For each bias, the first other one that it meets in an equation. */
  readonly firstPartner: number[] = [];
  private readonly channelMeans = new Map<number, number>();

  constructor(
    private readonly arcs: readonly LevelledArc[],
    firstUnknown: number,
  ) {
    this.ofArc = arcs.map(() => []);
    const next = (): number => firstUnknown + this.firstPartner.length;
    const create = (list: BiasParameter[], members: number[], partner: number): void => {
      list.push({ unknown: next(), arcs: members });
      for (const arc of members) this.ofArc[arc].push(next());
      this.firstPartner.push(partner);
    };
    const receiverOf = (i: number): string =>
      `${arcs[i].station} ${arcs[i].satellite[0]} ${arcs[i].codes}`;
    for (const members of groupBy(arcs.keys(), receiverOf).values()) {
      const first = next();
      const channels = groupBy(members, (i) => arcs[i].glonassChannel);
      if (channels.size > 1) this.firstPartner.push(first);
      for (const channel of [...channels.keys()].sort((a = 0, b = 0) => a - b)) {
        if (channels.size > 1) this.channelMeans.set(next(), first);
        create(this.receivers, channels.get(channel) ?? [], first);
      }
    }
    const satellites = groupBy(arcs.keys(), (i) => `${arcs[i].satellite} ${arcs[i].codes}`);
    for (const key of [...satellites.keys()].sort()) {
      create(this.satellites, satellites.get(key) ?? [], firstUnknown);
    }
  }

  /** The offset that the biases in `solution` give an arc. */
  offsetTecu(arc: number, solution: Float64Array): number {
    const [receiver, satellite] = this.ofArc[arc];
    return this.arcs[arc].tecuPerNs * (solution[receiver] + solution[satellite]);
  }

  /** With a `previous` solution, published biases that it contradicts are trusted less. */
  addPriors(equations: NormalEquations, previous?: Float64Array): void {
    for (const { unknown } of this.receivers) {
      const mean = this.channelMeans.get(unknown);
      observe(equations, [unknown], [1], 0, RECEIVER_SIGMA_NS ** 2);
      if (mean !== undefined)
        observe(equations, [unknown, mean], [1, -1], 0, CHANNEL_SIGMA_NS ** 2);
    }
    for (const { unknown, arcs } of this.satellites) {
      const { published } = this.arcs[arcs[0]];
      if (published) {
        const variance = published.sigmaNs ** 2 + PRODUCT_MISMATCH_NS ** 2;
        // The first pass leans on the data, so that a wrong product shows.
        const residual = previous ? previous[unknown] - published.biasNs : 5;
        observe(equations, [unknown], [1], published.biasNs, robustVariance(variance, residual));
      } else observe(equations, [unknown], [1], 0, SATELLITE_SIGMA_NS ** 2);
    }
  }
}
