import { secondsFromCalendar } from "@ionoscope/gnss";
import { ByteWriter, ParquetWriter, type SchemaElement } from "hyparquet-writer";
import type { Table, TableCell, TableColumn } from "../table/table";

const ROWS_PER_GROUP = 100_000;
const START_OF_1970_SECONDS = secondsFromCalendar(1970, 1, 1);

const STORAGE: Record<TableColumn["type"], Omit<SchemaElement, "name">> = {
  text: { type: "BYTE_ARRAY", converted_type: "UTF8", logical_type: { type: "STRING" } },
  // A timestamp without a zone holds a clock reading, which is what GPS time needs.
  time: {
    type: "INT64",
    logical_type: { type: "TIMESTAMP", isAdjustedToUTC: false, unit: "MILLIS" },
  },
  boolean: { type: "BOOLEAN" },
  number: { type: "DOUBLE" },
};

function storedValue(column: TableColumn, cell: TableCell): TableCell | bigint | null {
  if (column.type === "time") {
    return BigInt(Math.round(((cell as number) - START_OF_1970_SECONDS) * 1000));
  }
  return Number.isNaN(cell) ? null : cell;
}

/** Snappy-compressed Parquet, handed on one row group at a time. */
export async function* writeParquet(table: Table): AsyncIterable<Uint8Array> {
  const { columns, batches, metadata = {} } = table;
  const bytes = new ByteWriter();
  const parquet = new ParquetWriter({
    writer: bytes,
    schema: [
      { name: "root", num_children: columns.length },
      ...columns.map(
        ({ name, type }): SchemaElement => ({
          name,
          repetition_type: "OPTIONAL",
          ...STORAGE[type],
        }),
      ),
    ],
    kvMetadata: Object.entries(metadata).map(([key, value]) => ({ key, value })),
  });
  const takeBytes = (): Uint8Array => {
    const written = bytes.getBytes().slice();
    bytes.index = 0;
    return written;
  };

  const columnData = columns.map(({ name }) => ({ name, data: [] as unknown[] }));
  const writeGroup = async (): Promise<void> => {
    await parquet.write({ columnData, rowGroupSize: columnData[0].data.length });
    for (const column of columnData) column.data = [];
  };
  for await (const batch of batches) {
    for (let row = 0; row < batch[0].length; row++) {
      for (let column = 0; column < columns.length; column++) {
        columnData[column].data.push(storedValue(columns[column], batch[column][row]));
      }
      if (columnData[0].data.length < ROWS_PER_GROUP) continue;
      await writeGroup();
      yield takeBytes();
    }
  }
  if (columnData[0].data.length > 0) await writeGroup();
  await parquet.finish();
  yield takeBytes();
}
