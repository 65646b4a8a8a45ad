import type { GnssSystem, GpsSeconds, SatelliteId, Station } from "@ionoscope/gnss";

export interface TrackSettings {
  shellHeightKm: number;
  maskDeg: number;
  /** Faster data is thinned to this. */
  intervalSeconds: number;
  minimumArcSeconds: number;
}

export const DEFAULT_TRACK_SETTINGS: TrackSettings = {
  shellHeightKm: 350,
  maskDeg: 15,
  intervalSeconds: 30,
  minimumArcSeconds: 20 * 60,
};

/** A run of samples of one satellite with one choice of signals and one phase ambiguity. */
export interface Arc {
  satellite: SatelliteId;
  /** The two codes that it is levelled to, `C1W-C2W`. */
  codes: string;
  firstHz: number;
  secondHz: number;
  glonassChannel?: number;
  /** Start of the whole arc. With the satellite, it identifies an arc that was cut into days. */
  startGps: GpsSeconds;
  /** Weighted RMS of code minus levelled phase. */
  levellingScatterTecu: number;
  /** Its samples are rows `firstRow` up to, and not including, `endRow`. */
  firstRow: number;
  endRow: number;
}

/** Parallel columns, ordered by arc and then by time. */
export interface Samples {
  timeGps: Float64Array;
  azimuthDeg: Float64Array;
  elevationDeg: Float64Array;
  /** Of the pierce point. */
  latitudeDeg: Float64Array;
  longitudeDeg: Float64Array;
  /** Phase levelled to code. The satellite's and the receiver's biases are still in it. */
  stecTecu: Float64Array;
}

/** One station's slant TEC: what every model is fitted to. */
export interface StationTracks {
  station: Station;
  settings: TrackSettings;
  /** Ordered by satellite and then by time; none is empty. */
  arcs: Arc[];
  samples: Samples;
}

export interface CycleSlip {
  satellite: SatelliteId;
  /** The first sample after the slip. */
  timeGps: GpsSeconds;
  /** The jump on each band, where both were certain. Otherwise a new arc starts here. */
  repairedCycles?: [first: number, second: number];
}

export const DROP_REASONS = [
  "noOrbit",
  "belowMask",
  "noGlonassChannel",
  "missingSignal",
  "phaseOutlier",
  "shortArc",
] as const;
export type DropReason = (typeof DROP_REASONS)[number];

/** What became of one station's observations of one constellation on one day. */
export interface TrackQuality {
  dayGps: GpsSeconds;
  system: GnssSystem;
  /** Satellite-epochs read, after thinning: the kept and the dropped together. */
  observedSamples: number;
  keptSamples: number;
  droppedSamples: Record<DropReason, number>;
  /** Epochs with any observation, as a share of the day's. */
  completeness: number;
  arcs: number;
  shortArcs: number;
  slipsFound: number;
  slipsRepaired: number;
  /** RMS over the arcs; null without any. */
  levellingScatterTecu: number | null;
  /** The code pairs in use. */
  codes: string[];
}
