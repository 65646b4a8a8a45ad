import { InputError } from "@ionoscope/gnss";
import { concatenate } from "./concatenate";
import { type PackedArray, packArray } from "./pack-array";
import { arcsOfRows } from "./pick-samples";
import { type SampleQuery, selectedSamples } from "./read-samples";
import { type ColumnInputs, type ColumnName, sampleColumn } from "./sample-column";

export interface ArcTable {
  station: string[];
  satellite: string[];
  codes: string[];
  firstRow: number[];
  count: number[];
}

export interface ColumnsQuery extends SampleQuery, ColumnInputs {
  lists: ColumnName[];
  packed: ColumnName[];
  maxRows: number;
}

export interface Columns {
  count: number;
  arcs: ArcTable;
  lists: Partial<Record<ColumnName, Float64Array>>;
  packed: Partial<Record<ColumnName, PackedArray>>;
}

export async function readColumns(query: ColumnsQuery): Promise<Columns> {
  const arcs: ArcTable = { station: [], satellite: [], codes: [], firstRow: [], count: [] };
  const parts = new Map(
    [...query.lists, ...query.packed].map((name) => [name, [] as Float64Array[]]),
  );
  let count = 0;
  for await (const { source, tracks, rows } of selectedSamples(query)) {
    if (count + rows.length > query.maxRows) {
      throw new InputError(
        "LIMIT_EXCEEDED",
        `This asks for more than ${query.maxRows} rows. Raise stepSeconds, or narrow the filter.`,
      );
    }
    for (const { arc, firstRow, endRow } of arcsOfRows(tracks.arcs, rows)) {
      arcs.station.push(source.stationCode);
      arcs.satellite.push(arc.satellite);
      arcs.codes.push(arc.codes);
      arcs.firstRow.push(count + firstRow);
      arcs.count.push(endRow - firstRow);
    }
    for (const [name, column] of parts) column.push(await sampleColumn(name, tracks, rows, query));
    count += rows.length;
  }
  const columns: Columns = { count, arcs, lists: {}, packed: {} };
  for (const [name, column] of parts) {
    const values = concatenate(column);
    if (query.lists.includes(name)) columns.lists[name] = values;
    if (query.packed.includes(name)) columns.packed[name] = packArray(values);
  }
  return columns;
}
