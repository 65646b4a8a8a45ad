import type { SatelliteId } from "../satellite";

export interface TabulatedOrbit {
  /** x, y, z for each epoch of the table; NaN where missing. */
  positionsM: Float64Array;
  /** NaN where missing. */
  clockOffsetsSeconds: Float64Array;
}

/** The content of one SP3 file. */
export interface PreciseOrbitTable {
  /** Ascending. */
  epochsGps: Float64Array;
  intervalSeconds: number;
  satellites: Map<SatelliteId, TabulatedOrbit>;
}
