import type { GpsSeconds } from "../time";

/** The broadcast ionosphere of GPS (IS-GPS-200, 20.3.3.5.2.5), in seconds and semicircles. */
export interface KlobucharCoefficients {
  /** When it was broadcast, or else the start of the file's day. */
  timeGps: GpsSeconds;
  alpha: readonly number[];
  beta: readonly number[];
}
