import { secondsFromCalendar } from "@ionoscope/gnss";
import { parse } from "csv-parse/sync";
import { describe, expect, it } from "vitest";
import { writeCsv } from "./write-csv";

async function csvOf(columns, ...batches) {
  let text = "";
  for await (const chunk of writeCsv({ columns, batches })) text += chunk;
  return text;
}
const namesCsv = (names) => csvOf([{ name: "name", type: "text" }], [names]);

describe("writeCsv", () => {
  it("writes times, signed numbers, booleans and missing values", async () => {
    const noonGps = secondsFromCalendar(2021, 1, 1, 12);
    const columns = [
      { name: "time", type: "time" },
      { name: "stec", type: "number", decimals: 2 },
      { name: "simulated", type: "boolean" },
    ];
    expect(
      await csvOf(
        columns,
        [[noonGps], [-1.236], [true]],
        [[], [], []],
        [[noonGps + 30], [NaN], [false]],
      ),
    ).toBe("time,stec,simulated\n2021-01-01T12:00:00,-1.24,true\n2021-01-01T12:00:30,,false\n");
  });

  it("keeps commas, quotes, line breaks and Chinese", async () => {
    const names = ['Delft, "roof"', "two\nlines", "对青 Duiqing", "Den Haag-Zuid"];
    expect(
      parse(await namesCsv(names))
        .slice(1)
        .flat(),
    ).toEqual(names);
  });

  it.each(["=cmd()", "+1", "-1", "@SUM(A1)", "\tcmd", " =1", "＝1"])(
    "keeps %j as text",
    async (name) => {
      expect(parse(await namesCsv([name]))[1]).toEqual([`'${name}`]);
    },
  );

  it("starts no formula where cells are split at semicolons", async () => {
    expect(await namesCsv(["a;=cmd()"])).toBe(`name\n"a;'=cmd()"\n`);
  });
});
