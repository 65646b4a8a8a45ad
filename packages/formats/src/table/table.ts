export type TableColumn =
  | { name: string; type: "text" }
  /** Held as GPS seconds. */
  | { name: string; type: "time" }
  | { name: string; type: "boolean" }
  /** NaN is missing. `decimals` applies to the text formats. */
  | { name: string; type: "number"; decimals: number };

export type TableCell = string | number | boolean;

/** Some rows, as one array for each of the table's columns. */
export type TableBatch = readonly ArrayLike<TableCell>[];

/** Rows that arrive in batches, so that a table of any length is written in bounded memory. */
export interface Table {
  columns: readonly TableColumn[];
  batches: Iterable<TableBatch> | AsyncIterable<TableBatch>;
  /** Facts about the whole table, kept by the formats that have a place for them. */
  metadata?: Record<string, string>;
}
