import type { RequestContext } from "../graphql/request-context";
import { finiteOrNull } from "../graphql/scalars";
import { dayWindow } from "../graphql/time-range";
import { isModelView, type SourceView } from "../surface/source-view";
import type { ColumnName } from "../tasks/sample-column";
import { columnInputs, laneOf } from "../track/column-inputs";
import type { PiercePointView } from "./pierce-point";

/** One sample's value of a column. The samples of a station-day are computed together. */
export function derivedValue(
  context: RequestContext,
  point: PiercePointView,
  column: ColumnName,
  by: SourceView,
): Promise<number | null> {
  const { source } = point.track;
  const models = isModelView(by) ? by.id : [by.kind, by.stationCode];
  const group = ["column", column, source.ref.key, point.shape, by.networkId, models];
  return context.catalogue.batch(group, point.row, async (rows) => {
    const ascendingRows = [...rows].sort((a, b) => a - b);
    const inputs = await columnInputs(context, [column], by, dayWindow(point.timeGps));
    const query = { ...inputs, source, column, ascendingRows };
    const values = await context.compute("readColumnAt", query, laneOf([column], by));
    const byRow = new Map(ascendingRows.map((row, index) => [row, values[index]]));
    return rows.map((row) => finiteOrNull(byRow.get(row)));
  });
}
