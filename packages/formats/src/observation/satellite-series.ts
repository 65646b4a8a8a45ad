import type {
  ObservableColumn,
  ObservationCode,
  SatelliteId,
  SatelliteObservations,
} from "@ionoscope/gnss";
import { GrowingColumn } from "./growing-column";
import type { MemoryBudget } from "./memory-budget";
import type { RecordLayout } from "./record-layout";

/** The samples of one satellite at one site. */
export class SatelliteSeries {
  private readonly timesGps: GrowingColumn;
  /** RINEX 2 may give one code two fields; the first that has values stands for it. */
  private readonly columnsByCode = new Map<ObservationCode, GrowingColumn[]>();
  private layout: RecordLayout | undefined = undefined;
  /** In the order of `layout`. */
  private columns: GrowingColumn[] = [];

  constructor(private readonly budget: MemoryBudget) {
    this.timesGps = new GrowingColumn(budget);
  }

  /** Takes a row, unless it is all NaN. Clears `lostLock` for the columns that have a value. */
  append(timeGps: number, layout: RecordLayout, values: Float64Array, lostLock: Uint8Array): void {
    if (layout !== this.layout) this.follow(layout);
    const row = this.timesGps.rowCount;
    let hasValue = false;
    for (let column = 0; column < values.length; column++) {
      const value = values[column];
      if (Number.isNaN(value)) continue;
      this.columns[column].set(row, value / layout.scaleFactors[column], lostLock[column]);
      lostLock[column] = 0;
      hasValue = true;
    }
    if (hasValue) this.timesGps.set(row, timeGps, 0);
  }

  /** In the order of the file. Undefined if there is no sample. */
  finish(satellite: SatelliteId): SatelliteObservations | undefined {
    const { rowCount } = this.timesGps;
    if (rowCount === 0) return undefined;
    const observables = new Map<ObservationCode, ObservableColumn>();
    for (const [code, columns] of this.columnsByCode) {
      const column = columns.find((candidate) => candidate.rowCount > 0)?.finish(rowCount);
      if (column) observables.set(code, code[0] === "L" ? column : { values: column.values });
    }
    return { satellite, timeGps: this.timesGps.finish(rowCount).values, observables };
  }

  private follow(layout: RecordLayout): void {
    this.layout = layout;
    this.columns = [];
    for (const code of layout.codes) {
      const ofCode = this.columnsByCode.get(code) ?? [];
      const unclaimed = ofCode.find((column) => !this.columns.includes(column));
      const column = unclaimed ?? new GrowingColumn(this.budget);
      if (!unclaimed) this.columnsByCode.set(code, [...ofCode, column]);
      this.columns.push(column);
    }
  }
}
