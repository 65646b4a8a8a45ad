import { secondsFromCalendar } from "@ionoscope/gnss";
import { parquetMetadata, parquetReadObjects } from "hyparquet";
import { describe, expect, it } from "vitest";
import { writeParquet } from "./write-parquet";

async function chunksOf(table) {
  const chunks = [];
  for await (const chunk of writeParquet(table)) chunks.push(chunk);
  return chunks;
}
const fileOf = (chunks) => new Uint8Array(Buffer.concat(chunks)).buffer;

describe("writeParquet", () => {
  it("keeps each type, with GPS time as a timestamp without a zone", async () => {
    const noonGps = secondsFromCalendar(2021, 1, 1, 12);
    const file = fileOf(
      await chunksOf({
        columns: [
          { name: "time", type: "time" },
          { name: "station", type: "text" },
          { name: "stec", type: "number", decimals: 1 },
          { name: "simulated", type: "boolean" },
        ],
        batches: [
          [
            [noonGps, noonGps + 0.5],
            ["对青", "B"],
            [1.234, NaN],
            [true, false],
          ],
        ],
        metadata: { model: "kriging" },
      }),
    );
    expect(await parquetReadObjects({ file })).toEqual([
      { time: new Date("2021-01-01T12:00:00Z"), station: "对青", stec: 1.234, simulated: true },
      { time: new Date("2021-01-01T12:00:00.500Z"), station: "B", stec: null, simulated: false },
    ]);
    const { schema, key_value_metadata } = parquetMetadata(file);
    expect(schema[1].logical_type.isAdjustedToUTC).toBe(false);
    expect(key_value_metadata).toEqual([{ key: "model", value: "kriging" }]);
  });

  it("hands on a long table in pieces that join into one file", async () => {
    const batches = [0, 1, 2].map((batch) => [
      Float64Array.from({ length: 70_000 }, (_, row) => batch * 70_000 + row),
    ]);
    const chunks = await chunksOf({
      columns: [{ name: "n", type: "number", decimals: 0 }],
      batches,
    });
    expect(chunks).toHaveLength(3);
    const rows = await parquetReadObjects({ file: fileOf(chunks) });
    expect(rows).toHaveLength(210_000);
    expect(rows.findIndex(({ n }, row) => n !== row)).toBe(-1);
  });
});
