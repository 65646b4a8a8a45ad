import { SECONDS_PER_HOUR, windowsOver } from "@ionoscope/gnss";
import type { TecField } from "../models/tec-field";
import type { GimDifference } from "../study/study";
import { assembleArcs, spanOfTracks, tracksWithin } from "../tracks/select-samples";
import type { StationTracks } from "../tracks/station-tracks";

/** Global maps are themselves no better, so a model this close to one agrees with it. */
export const GIM_AGREEMENT_TECU = 1.5;

export interface Moments {
  mean: number;
  rms: number;
  count: number;
}

/** Of the values that are not NaN, in all the columns together. */
export function momentsOf(columns: readonly Float64Array[]): Moments {
  let [count, sum, squares] = [0, 0, 0];
  for (const column of columns) {
    for (let row = 0; row < column.length; row++) {
      if (Number.isNaN(column[row])) continue;
      count++;
      sum += column[row];
      squares += column[row] * column[row];
    }
  }
  return { mean: sum / count, rms: Math.sqrt(squares / count), count };
}

export function difference(minuend: Float64Array, subtrahend: Float64Array): Float64Array {
  const result = new Float64Array(minuend.length);
  for (let row = 0; row < result.length; row++) result[row] = minuend[row] - subtrahend[row];
  return result;
}

/** Model minus map at the pierce points; null where the map covers none of them. */
export function gimDifference(
  field: TecField,
  gim: TecField,
  network: readonly StationTracks[],
): GimDifference | null {
  const span = spanOfTracks(network);
  // All stations together, an hour at a time: the network model is costly to prepare for each
  // moment, and would have forgotten one station's day before the next station came.
  const differences = (span ? windowsOver(span, SECONDS_PER_HOUR) : []).map((window) => {
    const { samples } = assembleArcs(
      tracksWithin(network, window).flatMap(({ arcs, samples }) =>
        arcs.map((arc) => ({ ...arc, arc, samples })),
      ),
    );
    return difference(field.verticalTecu(samples), gim.verticalTecu(samples));
  });
  const { mean, rms, count } = momentsOf(differences);
  return count === 0 ? null : { meanTecu: mean, rmsTecu: rms, count };
}
