import type { Geodetic } from "@ionoscope/gnss";

/** Places and times, as parallel columns. */
export interface Points {
  timeGps: Float64Array;
  latitudeDeg: Float64Array;
  longitudeDeg: Float64Array;
}

/** Lines of sight from one receiver, as parallel columns. */
export interface Rays {
  timeGps: Float64Array;
  azimuthDeg: Float64Array;
  elevationDeg: Float64Array;
}

/** Anything that gives electron content: our models, a GIM, Klobuchar. NaN where it cannot. */
export interface TecField {
  verticalTecu(points: Points): Float64Array;
  /** Free of hardware biases. */
  slantTecu(receiver: Geodetic, rays: Rays): Float64Array;
}

/** A field that also knows its standard errors. They cost more than the values. */
export interface EstimatedField extends TecField {
  verticalSigmaTecu(points: Points): Float64Array;
  slantSigmaTecu(receiver: Geodetic, rays: Rays): Float64Array;
  /** The standard error of each ray's slant TEC minus that of ray `referenceRows[row]`. */
  slantChangeSigmaTecu(receiver: Geodetic, rays: Rays, referenceRows: Uint32Array): Float64Array;
}
