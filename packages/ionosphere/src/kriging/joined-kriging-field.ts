import type { EstimatedField } from "../models/tec-field";
import { pickRows } from "../tracks/pick-rows";
import type { KrigingModel } from "./kriging-model";

/** One model gives way to the next within this time of their boundary. */
export const KRIGING_SEAM_SECONDS = 1800;

export interface KrigingPiece {
  model: Pick<KrigingModel, "window" | "grid">;
  field: EstimatedField;
}

type Columns = { timeGps: Float64Array };

/** Only as far as both have data beyond their own windows. */
function halfFadeSeconds({ model: before }: KrigingPiece, { model: after }: KrigingPiece): number {
  const lastGps = before.grid.startGps + (before.grid.count - 1) * before.grid.stepSeconds;
  const boundaryGps = after.window.startGps;
  return Math.max(
    0,
    Math.min(KRIGING_SEAM_SECONDS, lastGps - boundaryGps, boundaryGps - after.grid.startGps),
  );
}

function atRows<Picked extends Columns>(columns: Picked, rows: readonly number[]): Picked {
  const entries = Object.entries(columns).map(([name, column]) => [name, pickRows(column, rows)]);
  return Object.fromEntries(entries);
}

/** Consecutive days as one field. Their levels differ a little, so they fade into each other. */
export function joinedKrigingField(pieces: readonly KrigingPiece[]): EstimatedField {
  const ordered = pieces.toSorted((a, b) => a.model.window.startGps - b.model.window.startGps);

  /** The share of piece `index` and all later ones. */
  function shareFrom(index: number, timeGps: number): number {
    if (index === 0 || index === ordered.length) return index === 0 ? 1 : 0;
    const sinceSeconds = timeGps - ordered[index].model.window.startGps;
    const halfSeconds = halfFadeSeconds(ordered[index - 1], ordered[index]);
    if (halfSeconds === 0) return sinceSeconds >= 0 ? 1 : 0;
    return Math.max(0, Math.min(1, 0.5 + sinceSeconds / (2 * halfSeconds)));
  }

  function blend(
    timeGps: Float64Array,
    evaluate: (field: EstimatedField, rows: number[]) => Float64Array,
  ): Float64Array {
    const blended = new Float64Array(timeGps.length).fill(ordered.length > 0 ? 0 : Number.NaN);
    ordered.forEach(({ field }, index) => {
      const weights = timeGps.map((time) => shareFrom(index, time) - shareFrom(index + 1, time));
      const rows = [...weights.keys()].filter((row) => weights[row] !== 0);
      if (rows.length === 0) return;
      const values = evaluate(field, rows);
      for (const [i, row] of rows.entries()) blended[row] += weights[row] * values[i];
    });
    return blended;
  }

  return {
    verticalTecu: (points) =>
      blend(points.timeGps, (field, rows) => field.verticalTecu(atRows(points, rows))),
    verticalSigmaTecu: (points) =>
      blend(points.timeGps, (field, rows) => field.verticalSigmaTecu(atRows(points, rows))),
    slantTecu: (receiver, rays) =>
      blend(rays.timeGps, (field, rows) => field.slantTecu(receiver, atRows(rays, rows))),
    slantSigmaTecu: (receiver, rays) =>
      blend(rays.timeGps, (field, rows) => field.slantSigmaTecu(receiver, atRows(rays, rows))),
    slantChangeSigmaTecu: (receiver, rays, referenceRows) =>
      blend(rays.timeGps, (field, rows) => {
        const withReferences = atRows(rays, [...rows, ...rows.map((row) => referenceRows[row])]);
        const references = Uint32Array.from(
          withReferences.timeGps,
          (_, i) => rows.length + (i % rows.length),
        );
        return field.slantChangeSigmaTecu(receiver, withReferences, references);
      }),
  };
}
