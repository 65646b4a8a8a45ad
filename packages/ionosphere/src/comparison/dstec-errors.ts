import type { TecField } from "../models/tec-field";
import type { StationTracks } from "../tracks/station-tracks";
import { difference } from "./differences";

/** Columns parallel to the samples. */
export interface DstecErrors {
  /** The highest sample of each sample's arc. */
  referenceRows: Uint32Array;
  /** The change of phase slant TEC from there. Biases and levelling errors cancel in it. */
  observedTecu: Float64Array;
  /** The observed minus the modelled change; NaN where the field has no value. */
  errorTecu: Float64Array;
}

/** The same, from modelled slant TEC that is already at hand. */
export function dstecErrorsOf(
  modelledTecu: Float64Array,
  { arcs, samples }: StationTracks,
): DstecErrors {
  const referenceRows = new Uint32Array(samples.timeGps.length);
  for (const { firstRow, endRow } of arcs) {
    let highest = firstRow;
    for (let row = firstRow; row < endRow; row++) {
      if (samples.elevationDeg[row] > samples.elevationDeg[highest]) highest = row;
    }
    referenceRows.fill(highest, firstRow, endRow);
  }
  const changeOf = (slantTecu: Float64Array): Float64Array => {
    const change = new Float64Array(slantTecu.length);
    for (let row = 0; row < change.length; row++) {
      change[row] = slantTecu[row] - slantTecu[referenceRows[row]];
    }
    return change;
  };
  const observedTecu = changeOf(samples.stecTecu);
  return {
    referenceRows,
    observedTecu,
    errorTecu: difference(observedTecu, changeOf(modelledTecu)),
  };
}

/** How well a field predicts the change of slant TEC along a station's arcs. */
export function dstecErrors(field: TecField, tracks: StationTracks): DstecErrors {
  return dstecErrorsOf(field.slantTecu(tracks.station, tracks.samples), tracks);
}
