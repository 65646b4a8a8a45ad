import type { RandomStream } from "../random-stream";

/** One sigma is `zenithM + horizonM · exp(-elevation / 18°)`. */
export interface NoiseLevel {
  zenithM: number;
  horizonM: number;
}

export interface NoiseModel {
  white: NoiseLevel;
  multipath: NoiseLevel;
}

export const CODE_NOISE: NoiseModel = {
  white: { zenithM: 0.08, horizonM: 0.35 },
  multipath: { zenithM: 0.12, horizonM: 0.55 },
};

export const PHASE_NOISE: NoiseModel = {
  white: { zenithM: 0.0007, horizonM: 0.002 },
  multipath: { zenithM: 0.001, horizonM: 0.004 },
};

const MULTIPATH_CORRELATION_SECONDS = 120;

/** From 1 at the horizon to almost 0 overhead. */
export function lownessAt(elevationDeg: number): number {
  return Math.exp(-elevationDeg / 18);
}

/** The error of one observable: white noise, and multipath as a first-order Gauss-Markov process. */
export class MeasurementNoise {
  private readonly memory: number;
  private readonly renewal: number;
  private multipathSigmas: number;

  constructor(
    private readonly model: NoiseModel,
    private readonly random: RandomStream,
    intervalSeconds: number,
  ) {
    this.memory = Math.exp(-intervalSeconds / MULTIPATH_CORRELATION_SECONDS);
    this.renewal = Math.sqrt(1 - this.memory ** 2);
    this.multipathSigmas = random.normal();
  }

  nextM(lowness: number): number {
    const { white, multipath } = this.model;
    this.multipathSigmas = this.memory * this.multipathSigmas + this.renewal * this.random.normal();
    return (
      this.multipathSigmas * (multipath.zenithM + multipath.horizonM * lowness) +
      this.random.normal() * (white.zenithM + white.horizonM * lowness)
    );
  }
}
