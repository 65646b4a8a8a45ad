import type { SatelliteId, TimeWindow } from "@ionoscope/gnss";
import type { GimDifference } from "../comparison/gim-difference";
import type { BasisSettings, ModelKind, RefusedFit } from "../models/fitted-model";
import type { Model } from "../models/model";
import type { StationTracks } from "../tracks/station-tracks";

export interface StudySettings extends BasisSettings {
  window: TimeWindow;
  kinds: readonly ModelKind[];
  /** One fit of all stations instead of one each. Kriging is always joint. */
  joint: boolean;
  /** By station code. A station without an entry uses every satellite. */
  satellitesByStation?: Record<string, readonly SatelliteId[]>;
  /** Leaves `cross` empty. Its cost grows with the square of the number of stations. */
  skipCross?: boolean;
}

/** What adding one left-out satellite would do to a weak fit. */
export interface SatelliteAdvice {
  satellite: SatelliteId;
  dilution: number;
}

export interface StudyFit {
  /** Null for a joint fit. */
  station: string | null;
  model: Model;
  gim: GimDifference | null;
  /** Best first; empty unless the geometry is weak. */
  advice: SatelliteAdvice[];
}

/** How the model of station `from` does at station `to`. */
export interface CrossScore {
  from: string;
  to: string;
  kind: ModelKind;
  /** Null where `to` has no model of its own to compare with. */
  surfaceRmsTecu: number | null;
  dstecRmsTecu: number;
  observedRmsTecu: number;
  count: number;
}

/** The comparison of models over one window. */
export interface Study {
  settings: StudySettings;
  /** The samples that took part. */
  tracks: StationTracks[];
  fits: StudyFit[];
  refused: (RefusedFit & { station: string | null; advice: SatelliteAdvice[] })[];
  cross: CrossScore[];
}

/** How a model does at a station that took no part in it. */
export interface LeftOutScore {
  station: string;
  model: ModelKind | "gim" | "klobuchar";
  dstecRmsTecu: number;
  /** The same with no model at all. */
  observedRmsTecu: number;
  count: number;
  /** The share of errors within two predicted sigmas; null for a field without sigmas. */
  withinTwoSigma: number | null;
}
