export interface GridAxis {
  firstDeg: number;
  /** Negative where the axis descends, as latitude usually does. */
  stepDeg: number;
  count: number;
}

/** A series of VTEC grids, such as a global ionosphere map (GIM). */
export interface TecMaps {
  /** Ascending. */
  epochsGps: Float64Array;
  latitudes: GridAxis;
  longitudes: GridAxis;
  shellHeightKm: number;
  /** Indexed by epoch, then latitude, then longitude. NaN where missing. */
  vtecTecu: Float32Array;
  rmsTecu?: Float32Array;
  simulated: boolean;
}
