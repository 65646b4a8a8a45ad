import type { TimeWindow } from "@ionoscope/gnss";
import type { RequestContext } from "../graphql/request-context";
import type { LaneName } from "../scheduling/task-cache";
import { modelsOf, type SourceView } from "../surface/source-view";
import { type ColumnInputs, type ColumnName, needsModels } from "../tasks/sample-column";

/** Kriging solves afresh along each ray, which takes about a second for a station-day. */
export function laneOf(columns: readonly ColumnName[], { kind }: SourceView): LaneName {
  const isSlow = columns.includes("residual") || columns.includes("modelVtec");
  return kind === "kriging" && isSlow ? "alongRays" : "quick";
}

/** Looks up only what the columns need, so that cached ones outlive changes to anything else. */
export async function columnInputs(
  { catalogue }: RequestContext,
  columns: readonly ColumnName[],
  source: SourceView,
  window: TimeWindow,
): Promise<ColumnInputs> {
  const models = columns.some(needsModels) ? await modelsOf(catalogue, source, window) : [];
  const needsGim = columns.includes("gimVtec");
  return {
    originGps: window.startGps,
    models: models.map((model) => model.source),
    gim: needsGim ? await catalogue.products(source.networkId, window, ["ionex"]) : undefined,
  };
}
