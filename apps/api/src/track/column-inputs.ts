import type { TimeWindow } from "@ionoscope/gnss";
import type { RequestContext } from "../graphql/request-context";
import { modelsOf, type SourceView } from "../surface/source-view";
import { type ColumnInputs, type ColumnName, needsModels } from "../tasks/sample-column";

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
