import type { SatelliteId } from "../satellite";

/** Where satellites are, whichever product says so. */
export interface OrbitSource {
  /** Earth-fixed x, y, z in metres for each time, in any order; NaN where the orbit is unknown. */
  positionsM(satellite: SatelliteId, timesGps: Float64Array): Float64Array;
  /** The satellite clock minus GPS time, good to some tens of ns; NaN where unknown. */
  clockOffsetSeconds(satellite: SatelliteId, timeGps: number): number;
}
