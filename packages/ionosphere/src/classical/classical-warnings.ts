import type { ClassicalModel, ModelWarning } from "../models/fitted-model";
import { pickRows } from "../tracks/pick-rows";
import type { StationTracks } from "../tracks/station-tracks";
import { classicalField } from "./classical-field";

/** A full sky gives 3 to 9. */
export const WEAK_DILUTION = 12;

/** The surface is smooth, so this many samples apart is close enough to find where it dips. */
const CHECK_EVERY = 10;

function lowestVtecTecu(model: ClassicalModel, network: readonly StationTracks[]): number {
  const field = classicalField(model);
  let lowestTecu = Infinity;
  for (const { arcs, samples } of network) {
    const rows: number[] = [];
    for (const { firstRow, endRow } of arcs) {
      for (let row = firstRow; row < endRow; row += CHECK_EVERY) rows.push(row);
      rows.push(endRow - 1);
    }
    const vtecTecu = field.verticalTecu({
      timeGps: pickRows(samples.timeGps, rows),
      latitudeDeg: pickRows(samples.latitudeDeg, rows),
      longitudeDeg: pickRows(samples.longitudeDeg, rows),
    });
    for (const value of vtecTecu) lowestTecu = Math.min(lowestTecu, value);
  }
  return lowestTecu;
}

export function classicalWarnings(
  model: ClassicalModel,
  network: readonly StationTracks[],
): ModelWarning[] {
  const warnings: ModelWarning[] = [];
  if (model.dilution > WEAK_DILUTION) {
    warnings.push({
      code: "WEAK_GEOMETRY",
      message: `Weak geometry: dilution is ${model.dilution.toFixed(1)}, above ${WEAK_DILUTION}. The satellites cover too little of the sky to tell the surface from the biases, so VTEC may be far off although m0 is small.`,
    });
  }
  const lowestTecu = lowestVtecTecu(model, network);
  if (lowestTecu < 0) {
    warnings.push({
      code: "NEGATIVE_VTEC",
      message: `VTEC falls to ${lowestTecu.toFixed(1)} TECU at the fit's own pierce points. It cannot be negative, so the model is too low there. Values are not clipped.`,
    });
  }
  return warnings;
}
