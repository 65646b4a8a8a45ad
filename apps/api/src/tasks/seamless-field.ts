import {
  type EstimatedField,
  joinedKrigingField,
  KRIGING_SEAM_SECONDS,
} from "@ionoscope/ionosphere";
import { loadField, type ModelSource } from "./model-fields";

/** A model's field for times in its window, blended near its ends with its neighbours among `models`. */
export async function seamlessField(
  own: ModelSource,
  models: readonly ModelSource[],
  timesGps: Float64Array,
): Promise<EstimatedField> {
  const { model, field } = await loadField(own);
  if (model.kind !== "kriging") return field;
  const { startGps, endGps } = model.window;
  const reaches = (seamGps: number): boolean =>
    timesGps.some((timeGps) => Math.abs(timeGps - seamGps) < KRIGING_SEAM_SECONDS);
  const pieces = [{ model, field }];
  for (const source of models) {
    const { window } = source;
    const isBefore = window.endGps === startGps && reaches(startGps);
    if (!isBefore && !(window.startGps === endGps && reaches(endGps))) continue;
    const other = await loadField(source);
    if (other.model.kind === "kriging") pieces.push({ model: other.model, field: other.field });
  }
  return pieces.length === 1 ? field : joinedKrigingField(pieces);
}
