import type { GnssSystem, LatLon, SatelliteId, Station, TimeWindow } from "@ionoscope/gnss";
import type { FittedModel } from "../models/fitted-model";

/** How far before and after its window a fit can use tracks, so that neighbouring days meet. */
export const KRIGING_MARGIN_SECONDS = 2 * 3600;

/** The span of the samples that a fit of `window` uses. */
export function krigingReach({ startGps, endGps }: TimeWindow): TimeWindow {
  return { startGps: startGps - KRIGING_MARGIN_SECONDS, endGps: endGps + KRIGING_MARGIN_SECONDS };
}

/** A receiver's or a satellite's delay of the first code minus the second, as in Bias-SINEX. */
export interface EstimatedBias {
  station?: string;
  satellite?: SatelliteId;
  system: GnssSystem;
  /** `C1W-C2W` */
  codes: string;
  /** A GLONASS receiver has one bias for each channel. */
  glonassChannel?: number;
  biasNs: number;
  sigmaNs: number;
}

/** What separates satellite from receiver biases, for one constellation and code pair. */
export interface BiasDatum {
  system: GnssSystem;
  codes: string;
  /** Satellite biases are held to a published product, or else they sum to zero. */
  source: "product" | "zeroMean";
}

/** One scale of structure in one layer. The field is the sum of a few. Directions are geomagnetic. */
export interface CovarianceTerm {
  name: string;
  heightKm: number;
  sigmaTecu: number;
  eastLengthKm: number;
  northLengthKm: number;
  timeScaleSeconds: number;
  /** Rays that cross at one point still differ, by as much as they part over this height. */
  thicknessKm: number;
  /** The share of the Sun's westward motion that the structure follows. */
  sunFollowing: number;
  driftNorthMPerS: number;
  /** Degrees of longitude by which the structure leans per degree of latitude. */
  tilt: number;
  /** How much stronger the structure looks along the magnetic field: 0 if round, 0.5 if drawn out. */
  fieldAlignment: number;
  /** The term scales the dipole-shaped plasmasphere, in place of a shell. */
  plasmaspheric: boolean;
}

export interface Hyperparameters {
  terms: CovarianceTerm[];
  /** What a ray at the zenith shares with no other. */
  noiseTecu: number;
  /** Prior size of the plasmasphere's mean content over the geomagnetic equator. */
  plasmasphereSigmaTecu: number;
}

/** Stations close enough to share one set of hyperparameters. A regional network is one region. */
export interface KrigingRegion {
  centre: LatLon;
  stations: string[];
  hyperparameters: Hyperparameters;
  /** Standard error of the constant that the biases and the slant TEC can trade. */
  levelSigmaTecu: number;
}

/** What calibrates one arc: slant TEC = levelled slant TEC + `offsetTecu`. */
export interface ArcOffset {
  satellite: SatelliteId;
  /** As in `Arc`. */
  startGps: number;
  /** NaN for an arc with no ray on the grid. */
  offsetTecu: number;
}

/** One station's calibrated rays on the model's time grid, ordered by epoch. */
export interface StationRays {
  station: Station;
  arcs: ArcOffset[];
  /** The rays of epoch `e` are rows `epochRows[e]` up to `epochRows[e + 1]`. */
  epochRows: Uint32Array;
  arcIndex: Uint32Array;
  azimuthDeg: Float32Array;
  elevationDeg: Float32Array;
  /** Levelled; its arc's offset is still to be added. */
  stecTecu: Float32Array;
}

/** Epoch `e` is at `startGps + e * stepSeconds`. */
export interface EpochGrid {
  startGps: number;
  stepSeconds: number;
  count: number;
}

/** Kriging predicts from the data themselves, so the model carries a thinned copy of them. */
export interface KrigingModel extends FittedModel {
  kind: "kriging";
  dilution: null;
  biases: EstimatedBias[];
  biasDatum: BiasDatum[];
  regions: KrigingRegion[];
  grid: EpochGrid;
  rays: StationRays[];
}
