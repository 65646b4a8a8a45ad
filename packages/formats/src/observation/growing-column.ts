import type { ObservableColumn } from "@ionoscope/gnss";
import type { MemoryBudget } from "./memory-budget";

/** Room for an hourly file, then for a satellite's day at 30 s, so that most are moved once at most. */
const FIRST_CAPACITIES = [128, 1536];
/** Roughly what the objects around a column's numbers take. */
const OVERHEAD_BYTES = 512;
const BYTES_PER_ROW = 9;

const [NO_VALUES, NO_FLAGS] = [new Float64Array(0), new Uint8Array(0)];

/** A column that is written in rising order of rows. It takes no memory until it has a value. */
export class GrowingColumn {
  /** One past the last row that has a value. */
  rowCount = 0;
  private values = NO_VALUES;
  private lossOfLock = NO_FLAGS;

  constructor(private readonly budget: MemoryBudget) {}

  set(row: number, value: number, lossOfLock: number): void {
    if (row !== this.rowCount || row === this.values.length) this.extendTo(row, row + 1);
    this.values[row] = value;
    this.lossOfLock[row] = lossOfLock;
    this.rowCount = row + 1;
  }

  /** The first `rowCount` rows. They are copied only if that frees most of the memory. */
  finish(rowCount: number): Required<ObservableColumn> {
    this.extendTo(rowCount, rowCount);
    const cut = 3 * rowCount < this.values.length ? "slice" : "subarray";
    return { values: this.values[cut](0, rowCount), lossOfLock: this.lossOfLock[cut](0, rowCount) };
  }

  /** Marks the rows before `endRow` that were passed over as missing. */
  private extendTo(endRow: number, leastCapacity: number): void {
    const { values, lossOfLock } = this;
    if (leastCapacity > values.length) {
      const capacity =
        FIRST_CAPACITIES.find((rows) => rows >= leastCapacity) ?? Math.ceil(1.5 * leastCapacity);
      this.budget.reserve(OVERHEAD_BYTES + BYTES_PER_ROW * (capacity - values.length));
      const buffer = new ArrayBuffer(BYTES_PER_ROW * capacity);
      this.values = new Float64Array(buffer, 0, capacity);
      this.lossOfLock = new Uint8Array(buffer, this.values.byteLength);
      this.values.set(values);
      this.lossOfLock.set(lossOfLock);
    }
    this.values.fill(Number.NaN, this.rowCount, endRow);
  }
}
