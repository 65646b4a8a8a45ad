import type { GnssSystem } from "@ionoscope/gnss";
import { type BiasParameter, BiasParameters, observe, robustVariance } from "./bias-parameters";
import { Cholesky, dot, SymmetricMatrix } from "./cholesky";
import type { BiasDatum, EstimatedBias } from "./kriging-model";
import type { LevelledArc } from "./levelled-arc";

const ROBUST_PASSES = 4;
/** A published bias that the data put farther off than this is set aside, as after a change of craft. */
const CONTRADICTION_NS = 4;
const HELD_SIGMA_NS = 1e-4;
/** Satellites are seen in different parts of the sky, so part of the level's error is their own. */
const SATELLITE_SHARE_OF_LEVEL = 0.5;

export interface CalibratedArc extends LevelledArc {
  stationCode: string;
  offsetTecu: number;
  /** Of the offset, beside that of its region's level. */
  variance: number;
  levelSigmaTecu: number;
}

export interface SeparatedBiases {
  biases: EstimatedBias[];
  datum: BiasDatum;
  /** Satellites whose published bias was set aside. */
  contradicted: string[];
  /** For each arc, the sum of its two biases. */
  offsetsTecu: number[];
}

/** Splits the offsets of one constellation and code pair into receiver and satellite biases. */
export function separateBiases(arcs: readonly CalibratedArc[]): SeparatedBiases {
  const parameters = new BiasParameters(arcs, 0);
  const size = parameters.firstPartner.length;
  const publishedOf = ({ arcs: [arc] }: BiasParameter): LevelledArc["published"] =>
    arcs[arc].published;

  function adjust(
    previous: Float64Array | undefined,
    held: BiasParameter[],
  ): { factor: Cholesky; solution: Float64Array } {
    const equations = {
      matrix: new SymmetricMatrix(size, new Int32Array(parameters.firstPartner)),
      rhs: new Float64Array(size),
    };
    parameters.addPriors(equations, previous);
    for (const satellite of held) {
      observe(
        equations,
        [satellite.unknown],
        [1],
        publishedOf(satellite)?.biasNs ?? 0,
        HELD_SIGMA_NS ** 2,
      );
    }
    arcs.forEach((arc, i) => {
      const expected = arc.levellingSigmaTecu ** 2 + arc.variance;
      const variance = previous
        ? robustVariance(expected, arc.offsetTecu - parameters.offsetTecu(i, previous))
        : expected;
      observe(
        equations,
        parameters.ofArc[i],
        [arc.tecuPerNs, arc.tecuPerNs],
        arc.offsetTecu,
        variance,
      );
    });
    const factor = new Cholesky(equations.matrix);
    return { factor, solution: factor.solve(equations.rhs) };
  }

  let free = adjust(undefined, []).solution;
  for (let pass = 1; pass < ROBUST_PASSES; pass++) free = adjust(free, []).solution;
  const published = parameters.satellites.filter(publishedOf);
  const held = published.filter(
    (satellite) =>
      Math.abs(free[satellite.unknown] - (publishedOf(satellite)?.biasNs ?? 0)) < CONTRADICTION_NS,
  );
  const { factor, solution } = adjust(free, held);

  const system = arcs[0].satellite[0] as GnssSystem;
  const { codes } = arcs[0];
  const levelNs = (members: number[]): number =>
    members.reduce((sum, i) => sum + arcs[i].levelSigmaTecu / arcs[i].tecuPerNs, 0) /
    members.length;
  const sigmaInDatum = (unknown: number, datumSign: number): number => {
    const contrast = new Float64Array(size);
    if (held.length === 0) {
      for (const other of parameters.satellites)
        contrast[other.unknown] = datumSign / parameters.satellites.length;
    }
    contrast[unknown] += 1;
    return Math.sqrt(Math.max(0, dot(contrast, factor.solve(contrast))));
  };
  const receivers = parameters.receivers.map(({ unknown, arcs: members }): EstimatedBias => {
    const { stationCode, glonassChannel } = arcs[members[0]];
    return {
      station: stationCode,
      system,
      codes,
      ...(glonassChannel === undefined ? {} : { glonassChannel }),
      biasNs: solution[unknown],
      sigmaNs: Math.hypot(sigmaInDatum(unknown, 1), levelNs(members)),
    };
  });
  const satellites = parameters.satellites.map((parameter): EstimatedBias => {
    const { unknown, arcs: members } = parameter;
    const product = held.includes(parameter) ? publishedOf(parameter) : undefined;
    return {
      satellite: arcs[members[0]].satellite,
      system,
      codes,
      biasNs: product?.biasNs ?? solution[unknown],
      sigmaNs:
        product?.sigmaNs ??
        Math.hypot(sigmaInDatum(unknown, -1), SATELLITE_SHARE_OF_LEVEL * levelNs(members)),
    };
  });
  return {
    biases: [...receivers, ...satellites],
    datum: { system, codes, source: held.length > 0 ? "product" : "zeroMean" },
    contradicted: published
      .filter((satellite) => !held.includes(satellite))
      .map(({ arcs: [arc] }) => arcs[arc].satellite),
    offsetsTecu: arcs.map((_, i) => parameters.offsetTecu(i, solution)),
  };
}
