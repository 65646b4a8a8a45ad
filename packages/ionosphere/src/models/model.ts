import { classicalField } from "../classical/classical-field";
import { krigingField } from "../kriging/kriging-field";
import type { KrigingModel } from "../kriging/kriging-model";
import type { ClassicalModel } from "./fitted-model";
import type { EstimatedField } from "./tec-field";

export type Model = ClassicalModel | KrigingModel;

/** A field may cache what it works out, so keep it between queries. */
export function fieldOf(model: Model): EstimatedField {
  return model.kind === "kriging" ? krigingField(model) : classicalField(model);
}
