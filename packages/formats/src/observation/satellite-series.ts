import type { ObservableColumn, SatelliteId, SatelliteObservations } from "@ionoscope/gnss";
import type { MemoryBudget } from "./memory-budget";
import type { RecordLayout } from "./record-layout";

const FIRST_BLOCK_ROWS = 32;
const LARGEST_BLOCK_ROWS = 512;
/** Roughly what the objects around a block's numbers take. */
const BLOCK_OVERHEAD_BYTES = 1024;

/** Column after column, `capacity` cells each, so that finishing is a few copies. */
class Block {
  rows = 0;
  readonly timeGps: Float64Array;
  readonly values: Float64Array;
  readonly lossOfLock: Uint8Array;
  readonly hasValues: Uint8Array;

  constructor(
    readonly layout: RecordLayout,
    readonly capacity: number,
  ) {
    const columns = layout.codes.length;
    const cells = capacity * columns;
    const buffer = new ArrayBuffer(8 * capacity + 9 * cells);
    this.timeGps = new Float64Array(buffer, 0, capacity);
    this.values = new Float64Array(buffer, 8 * capacity, cells);
    this.lossOfLock = new Uint8Array(buffer, 8 * (capacity + cells), cells);
    this.hasValues = new Uint8Array(columns);
  }
}

/** The samples of one satellite at one site, growing block by block. */
export class SatelliteSeries {
  private readonly blocks: Block[] = [];
  private block: Block | undefined = undefined;
  private rows = 0;

  constructor(private readonly budget: MemoryBudget) {}

  /** Takes a row, unless it is all NaN. Clears `lostLock` for the columns that have a value. */
  append(timeGps: number, layout: RecordLayout, values: Float64Array, lostLock: Uint8Array): void {
    let block = this.block;
    if (!block || block.rows === block.capacity || block.layout !== layout) {
      block = this.addBlock(layout);
    }
    let hasValue = false;
    for (let column = 0, cell = block.rows; column < values.length; column++) {
      const value = values[column];
      block.values[cell] = value / layout.scaleFactors[column];
      if (!Number.isNaN(value)) {
        hasValue = true;
        block.hasValues[column] = 1;
        block.lossOfLock[cell] = lostLock[column];
        lostLock[column] = 0;
      }
      cell += block.capacity;
    }
    if (!hasValue) return;
    block.timeGps[block.rows++] = timeGps;
    this.rows++;
  }

  private addBlock(layout: RecordLayout): Block {
    const grown = this.block?.layout === layout ? 4 * this.block.capacity : FIRST_BLOCK_ROWS;
    const capacity = Math.min(grown, LARGEST_BLOCK_ROWS);
    this.budget.reserve(BLOCK_OVERHEAD_BYTES + capacity * (8 + 9 * layout.codes.length));
    this.block = new Block(layout, capacity);
    this.blocks.push(this.block);
    return this.block;
  }

  /** In the order of the file. Undefined if there is no sample. Leaves the series empty. */
  finish(satellite: SatelliteId): SatelliteObservations | undefined {
    const blocks = this.blocks.splice(0);
    this.block = undefined;
    if (this.rows === 0) return undefined;
    const timeGps = new Float64Array(this.rows);
    const observables = new Map<string, ObservableColumn>();
    /** Where a layout has two columns for one code, the first that has values stands for it. */
    const sources = new Map<string, { layout: RecordLayout; column: number }>();
    let row = 0;
    for (const block of blocks) {
      const { layout, rows, capacity } = block;
      timeGps.set(block.timeGps.subarray(0, rows), row);
      for (let column = 0; column < layout.codes.length; column++) {
        const code = layout.codes[column];
        const source = sources.get(code);
        if (!block.hasValues[column]) continue;
        if (source?.layout === layout && source.column !== column) continue;
        sources.set(code, { layout, column });
        const target = observables.get(code) ?? this.emptyColumn(code);
        // A code that an event added also takes room in the rows that never had it.
        if (!observables.has(code) && layout !== blocks[0].layout)
          this.budget.reserve(9 * this.rows);
        observables.set(code, target);
        const from = column * capacity;
        target.values.set(block.values.subarray(from, from + rows), row);
        target.lossOfLock?.set(block.lossOfLock.subarray(from, from + rows), row);
      }
      row += rows;
    }
    return { satellite, timeGps, observables };
  }

  private emptyColumn(code: string): ObservableColumn {
    const values = new Float64Array(this.rows).fill(Number.NaN);
    return code[0] === "L" ? { values, lossOfLock: new Uint8Array(this.rows) } : { values };
  }
}
