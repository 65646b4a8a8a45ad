import type { TecField } from "../models/tec-field";
import type { StationTracks } from "../tracks/station-tracks";
import { difference, momentsOf } from "./differences";
import { piercePointBatches } from "./pierce-point-batches";

/** Global maps are themselves no better, so a model this close to one agrees with it. */
export const GIM_AGREEMENT_TECU = 1.5;

/** Model minus map, at the fit's pierce points. */
export interface GimDifference {
  meanTecu: number;
  rmsTecu: number;
  count: number;
}

/** Null where the map covers none of the pierce points. */
export function gimDifference(
  field: TecField,
  gim: TecField,
  network: readonly StationTracks[],
): GimDifference | null {
  return gimDifferences([field], gim, network)[0];
}

/** The same for several fields, for which the map is read only once. */
export function gimDifferences(
  fields: readonly TecField[],
  gim: TecField,
  network: readonly StationTracks[],
): (GimDifference | null)[] {
  const differencesTecu = fields.map((): Float64Array[] => []);
  for (const points of piercePointBatches(network)) {
    const mapTecu = gim.verticalTecu(points);
    fields.forEach((field, index) => {
      differencesTecu[index].push(difference(field.verticalTecu(points), mapTecu));
    });
  }
  return differencesTecu.map(gimDifferenceOf);
}

/** From columns of model minus map. */
export function gimDifferenceOf(differencesTecu: readonly Float64Array[]): GimDifference | null {
  const { mean, rms, count } = momentsOf(differencesTecu);
  return count === 0 ? null : { meanTecu: mean, rmsTecu: rms, count };
}
