import type { EcefM } from "../geodesy";
import type { SatelliteId } from "../satellite";
import type { GpsSeconds } from "../time";

/** An ellipse as it stands at `referenceGps`. */
export interface KeplerElements {
  satellite: SatelliteId;
  referenceGps: GpsSeconds;
  semiMajorAxisM: number;
  eccentricity: number;
  inclinationRad: number;
  /** The Earth-fixed longitude of the ascending node at `referenceGps`, not at the week's start. */
  nodeLongitudeRad: number;
  perigeeRad: number;
  meanAnomalyRad: number;
}

/** The drifts and twice-per-orbit terms of IS-GPS-200, tables 20-III and 30-I. */
export interface KeplerCorrections {
  semiMajorAxisRateMPerS: number;
  meanMotionOffsetRadPerS: number;
  meanMotionRateRadPerS2: number;
  inclinationRateRadPerS: number;
  nodeRateRadPerS: number;
  cucRad: number;
  cusRad: number;
  crcM: number;
  crsM: number;
  cicRad: number;
  cisRad: number;
}

interface BroadcastRecord {
  satellite: SatelliteId;
  referenceGps: GpsSeconds;
  healthy: boolean;
  /** At `referenceGps`. */
  clockOffsetSeconds: number;
  clockDriftSecondsPerS: number;
}

/** GPS, Galileo, BeiDou and QZSS. */
export interface KeplerEphemeris extends BroadcastRecord, KeplerElements, KeplerCorrections {
  kind: "kepler";
}

export interface GlonassEphemeris extends BroadcastRecord {
  kind: "glonass";
  /** Absent where the record's is not a channel number. */
  channel?: number;
  positionM: EcefM;
  velocityMPerS: EcefM;
  /** The pull of the Sun and Moon. */
  accelerationMPerS2: EcefM;
}

export type Ephemeris = KeplerEphemeris | GlonassEphemeris;
