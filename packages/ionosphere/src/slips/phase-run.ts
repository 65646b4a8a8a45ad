import type { SatelliteId } from "@ionoscope/gnss";

/** One satellite's samples with one choice of signals and no long gap. It may hold cycle slips. */
export interface PhaseRun {
  satellite: SatelliteId;
  codes: string;
  firstHz: number;
  secondHz: number;
  glonassChannel?: number;
  columns: RunColumns;
}

export interface RunColumns {
  timeGps: Float64Array;
  azimuthDeg: Float64Array;
  elevationDeg: Float64Array;
  /** P4 = P2 − P1 */
  geometryFreeCodeM: Float64Array;
  /** L4 = λ1·L1 − λ2·L2: the ionosphere, and slips. */
  geometryFreePhaseM: Float64Array;
  /** Melbourne-Wübbena, in wide-lane cycles: code noise, and slips. */
  wideLaneCycles: Float64Array;
  /** The ionosphere-free phase minus the geometric range: clocks, troposphere, and slips. */
  ionosphereFreeM: Float64Array;
  /** 1 where the receiver lost lock since the sample before. */
  lossOfLock: Float64Array;
}
