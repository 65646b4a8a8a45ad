import { formatGpsTime } from "@ionoscope/gnss";
import type { TableBatch, TableCell, TableColumn } from "./table";

/** How a text format spells a cell. */
export interface CellSpelling {
  quote(text: string): string;
  missing: string;
}

const ROWS_PER_CHUNK = 2000;

function cellWriter(column: TableColumn, spelling: CellSpelling): (cell: TableCell) => string {
  if (column.type === "number") {
    return (cell) =>
      Number.isFinite(cell) ? (cell as number).toFixed(column.decimals) : spelling.missing;
  }
  if (column.type === "boolean") return String;
  // Names and times repeat from row to row, and are slow to spell.
  const known = new Map<TableCell, string>();
  return (cell) => {
    let text = known.get(cell);
    if (text === undefined) {
      text = spelling.quote(column.type === "time" ? formatGpsTime(cell as number) : String(cell));
      known.set(cell, text);
    }
    return text;
  };
}

/** The cells of a batch as text, row by row, in groups of a size fit for one write. */
export function* rowTexts(
  columns: readonly TableColumn[],
  batch: TableBatch,
  spelling: CellSpelling,
): Iterable<string[][]> {
  const writers = columns.map((column) => cellWriter(column, spelling));
  const rowCount = batch[0].length;
  for (let first = 0; first < rowCount; first += ROWS_PER_CHUNK) {
    yield Array.from({ length: Math.min(ROWS_PER_CHUNK, rowCount - first) }, (_, offset) =>
      writers.map((write, column) => write(batch[column][first + offset])),
    );
  }
}
