import { centreOf, type TimeWindow, tecuPerNs } from "@ionoscope/gnss";
import { Matrix, QrDecomposition } from "ml-matrix";
import {
  type BasisSettings,
  type ClassicalKind,
  type ClassicalModel,
  DEFAULT_BASIS_SETTINGS,
  type LinkBias,
  type RefusedFit,
} from "../models/fitted-model";
import { satellitesOf, tracksWithin } from "../tracks/select-samples";
import type { StationTracks } from "../tracks/station-tracks";
import { CLASSICAL_BASES } from "./classical-bases";
import { classicalWarnings } from "./classical-warnings";
import { type Link, reduceLinks } from "./reduce-links";

/** Beyond this, rounding decides the solution. */
const LARGEST_CONDITION = 1e12;
/** Beyond this, a hundredth of a TECU in the data moves the surface by as much as it measures. */
const LARGEST_DILUTION = 5000;

function dot(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += a[index] * b[index];
  return sum;
}

/** R⁻¹; undefined if R is singular, judged with its columns scaled to unit length. */
function invertFactor(factor: Matrix): Matrix | undefined {
  const qr = new QrDecomposition(factor);
  if (!qr.isFullRank()) return undefined;
  const inverse = qr.solve(Matrix.eye(factor.rows));
  const scaledRows = inverse
    .to2DArray()
    .map((row, term) => Math.hypot(...row) * Math.hypot(...factor.getColumn(term)));
  const condition = Math.sqrt(factor.rows) * Math.hypot(...scaledRows);
  return condition < LARGEST_CONDITION ? inverse : undefined;
}

function linkBias(
  link: Link,
  coefficients: number[],
  rootColumns: number[][],
  m0Tecu: number,
): LinkBias {
  const biasTecu = dot(link.meanDesign, coefficients) - link.meanStecTecu;
  const fromSurface = Math.hypot(...rootColumns.map((column) => dot(link.meanDesign, column)));
  const sigmaTecu = Math.hypot(fromSurface, m0Tecu / Math.sqrt(link.count));
  const { satellite, codes, firstHz, secondHz } = link.arc;
  const scale = tecuPerNs(firstHz, secondHz);
  const inNs = { biasNs: biasTecu / scale, sigmaNs: sigmaTecu / scale };
  return { station: link.station, satellite, codes, biasTecu, sigmaTecu, ...inNs };
}

/** Least squares with equal weights on `slant TEC + B = VTEC / cos z`, for one or more stations. */
export function fitClassical(
  kind: ClassicalKind,
  network: readonly StationTracks[],
  window: TimeWindow,
  { harmonicDegree, latitudeOrder, hourAngleOrder }: BasisSettings = DEFAULT_BASIS_SETTINGS,
): ClassicalModel | RefusedFit {
  const refuse = (refusal: string): RefusedFit => {
    return { kind, window, stations: network.map(({ station }) => station.code), refusal };
  };
  const used = tracksWithin(network, window);
  if (used.length === 0) return refuse("There are no samples in this window.");

  const frame = {
    origin: centreOf(used.map(({ station }) => station)),
    window,
    basisSettings: { harmonicDegree, latitudeOrder, hourAngleOrder },
  };
  const basis = CLASSICAL_BASES[kind](frame);
  const terms = basis.termNames.length;
  const { links, observations, slantFactor, basisFactor, meanBasis } = reduceLinks(used, basis);
  const unknowns = terms + links.length;
  const remedy = "Use more satellites, a longer window or a model with fewer terms.";
  if (observations <= unknowns) {
    return refuse(`${observations} samples are too few for ${unknowns} unknowns. ${remedy}`);
  }
  const satellites = satellitesOf(used);
  const inverse = invertFactor(slantFactor.subMatrix(0, terms - 1, 0, terms - 1));
  const dilution = inverse ? basisFactor.mmul(inverse).norm() : Infinity;
  if (!inverse || !(dilution <= LARGEST_DILUTION)) {
    const sky = satellites.length === 1 ? "one satellite" : `${satellites.length} satellites`;
    return refuse(
      `The fit is rank-deficient: the tracks of ${sky} cannot tell ${terms} coefficients from each other and from the biases. ${remedy}`,
    );
  }

  const coefficients = inverse.mmul(slantFactor.subMatrix(0, terms - 1, terms, terms)).to1DArray();
  const m0Tecu = Math.abs(slantFactor.get(terms, terms)) / Math.sqrt(observations - unknowns);
  const root = Matrix.mul(inverse, m0Tecu);
  const rootColumns = root.transpose().to2DArray();
  const model: ClassicalModel = {
    kind,
    ...frame,
    stations: used.map(({ station }) => station.code),
    satellites,
    simulated: used.some(({ station }) => station.simulated),
    observations,
    m0Tecu,
    meanVtecTecu: dot(meanBasis, coefficients),
    dilution,
    warnings: [],
    shellHeightKm: used[0].settings.shellHeightKm,
    maskDeg: used[0].settings.maskDeg,
    termNames: basis.termNames,
    coefficients: Float64Array.from(coefficients),
    coefficientSigmas: Float64Array.from(root.to2DArray(), (row) => Math.hypot(...row)),
    covarianceRoot: Float64Array.from(root.to1DArray()),
    biases: links.map((link) => linkBias(link, coefficients, rootColumns, m0Tecu)),
  };
  return { ...model, warnings: classicalWarnings(model, used) };
}
