import type { LatLon, SatelliteId, TimeWindow } from "@ionoscope/gnss";

export const CLASSICAL_KINDS = ["plane", "quadratic", "harmonic", "polynomial"] as const;
export type ClassicalKind = (typeof CLASSICAL_KINDS)[number];

export const MODEL_KINDS = [...CLASSICAL_KINDS, "kriging"] as const;
export type ModelKind = (typeof MODEL_KINDS)[number];

export interface ModelWarning {
  /** Stable, so that a client can translate it: `WEAK_GEOMETRY`, `NEGATIVE_VTEC`. */
  code: string;
  message: string;
}

/** What every model has. Models are plain data: objects, arrays and typed arrays. */
export interface FittedModel {
  kind: ModelKind;
  window: TimeWindow;
  /** The codes of the stations that it was fitted to. */
  stations: string[];
  satellites: SatelliteId[];
  simulated: boolean;
  observations: number;
  /** Standard deviation of the slant residuals. */
  m0Tecu: number;
  /** Over the fit's own pierce points. */
  meanVtecTecu: number;
  /** How much the geometry magnifies errors. Null for a model that has no fixed basis. */
  dilution: number | null;
  warnings: ModelWarning[];
}

export interface BasisSettings {
  harmonicDegree: number;
  /** The polynomial's highest power of latitude. */
  latitudeOrder: number;
  /** The polynomial's highest power of the solar hour angle. */
  hourAngleOrder: number;
}

export const DEFAULT_BASIS_SETTINGS: BasisSettings = {
  harmonicDegree: 3,
  latitudeOrder: 2,
  hourAngleOrder: 3,
};

/** B in `slant TEC + B = VTEC / cos z`: the satellite's and the receiver's delay together. */
export interface LinkBias {
  station: string;
  satellite: SatelliteId;
  codes: string;
  biasTecu: number;
  sigmaTecu: number;
  biasNs: number;
  sigmaNs: number;
}

export interface ClassicalModel extends FittedModel {
  kind: ClassicalKind;
  dilution: number;
  basisSettings: BasisSettings;
  shellHeightKm: number;
  maskDeg: number;
  /** The variables are counted from here and from the middle of the window. */
  origin: LatLon;
  termNames: string[];
  coefficients: Float64Array;
  coefficientSigmas: Float64Array;
  /** S, square and by rows, with S·Sᵀ the covariance of the coefficients. */
  covarianceRoot: Float64Array;
  biases: LinkBias[];
}

/** A fit that the data cannot determine. It gets a reason and no numbers. */
export interface RefusedFit {
  kind: ModelKind;
  window: TimeWindow;
  stations: string[];
  refusal: string;
}

export function isRefused(fit: FittedModel | RefusedFit): fit is RefusedFit {
  return "refusal" in fit;
}
