import type { EcefM, Geodetic } from "./geodesy";
import type { SatelliteId } from "./satellite";
import type { ObservationCode } from "./signals";

export interface Station extends Geodetic {
  /** Upper case, `DELF`. */
  code: string;
  name: string;
  /** Its files say that they come from a simulator. Must be shown wherever the station is. */
  simulated: boolean;
}

/** An operator's name or corrected position for a station. */
export interface StationEntry {
  code: string;
  name?: string;
  position?: Geodetic;
}

/** One observable of one satellite, parallel to the satellite's `timeGps`. */
export interface ObservableColumn {
  /** Metres for code, cycles for phase, scale factors applied. NaN where missing. */
  values: Float64Array;
  /** Phase only: 1 where lock was lost since the previous sample (LLI bit 0, or a power failure). */
  lossOfLock?: Uint8Array;
}

export interface SatelliteObservations {
  satellite: SatelliteId;
  /** Strictly ascending. */
  timeGps: Float64Array;
  /** Only observables that have at least one value. */
  observables: Map<ObservationCode, ObservableColumn>;
}

export interface ReceiverDescription {
  /** As written; may be blank. */
  markerName: string;
  receiverType: string;
  /** Absent where the file has none, or zeros. */
  positionM?: EcefM;
  /** The marker type or an event record says that the antenna moves. */
  moving: boolean;
  simulated: boolean;
  glonassChannels: Map<SatelliteId, number>;
}

/** What one receiver recorded at one place. */
export interface Observations {
  receiver: ReceiverDescription;
  satellites: SatelliteObservations[];
}

/**
 * Numbers the slots of a regular time grid. A slot opens a little before its nominal time, since
 * receivers that do not steer their clocks stamp epochs some milliseconds to either side.
 */
export function samplingSlot(timeGps: number, intervalSeconds: number): number {
  return Math.floor((timeGps + Math.min(0.25, intervalSeconds / 4)) / intervalSeconds);
}
