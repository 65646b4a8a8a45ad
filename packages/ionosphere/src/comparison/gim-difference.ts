import type { TecField } from "../models/tec-field";
import type { StationTracks } from "../tracks/station-tracks";
import { difference, momentsOf } from "./differences";
import { type ModelledPoints, vtecAtPiercePoints } from "./vtec-at-pierce-points";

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
  return gimDifferenceOf(vtecAtPiercePoints(field, network), gim);
}

/** The same, from modelled VTEC that is already at hand. */
export function gimDifferenceOf(
  modelled: Iterable<ModelledPoints>,
  gim: TecField,
): GimDifference | null {
  const { mean, rms, count } = momentsOf(
    Array.from(modelled, ({ points, vtecTecu }) => difference(vtecTecu, gim.verticalTecu(points))),
  );
  return count === 0 ? null : { meanTecu: mean, rmsTecu: rms, count };
}
