import { InputError, type StationEntry } from "@ionoscope/gnss";
import { CsvError } from "csv-parse/sync";
import { stationCodeOf } from "../station-code-of";
import type { WarningLog } from "../warning-log";
import { readStationPosition, type StationRow } from "./read-station-position";
import { type DecimalMark, decimalMarkOf } from "./spreadsheet-numbers";
import { type Column, findHeadRow, type HeadRow, splitRows } from "./station-columns";

const CODE = /^[A-Z0-9][A-Z0-9_-]{0,19}$/;
const NO_VALUE = /^(-+|—|#?n\/a|null|none|nan)$/i;
const UNIT = /^[([]?(|-|m|met(er|re)s?|deg(rees?)?|°|米|度|text|units?)[)\]]?$/i;
const LONGEST_NAME = 200;
const HEAD_ADVICE = 'Start it with a row of heads such as "code,name,latitude,longitude,height".';

type Fault = (reason: string, line?: number) => InputError;

function placesOf({ heads, places, lineIndex }: HeadRow, fault: Fault): Map<Column, number> {
  const single = new Map<Column, number>();
  for (const [column, [first, second]] of Object.entries(places) as [Column, number[]][]) {
    if (second !== undefined) {
      throw fault(
        `Both "${heads[first]}" and "${heads[second]}" could be the ${column}. Rename or remove one.`,
        lineIndex + 1,
      );
    }
    single.set(column, first);
  }
  // In a list with no column of codes, the names are the codes.
  if (!places.code && places.name) {
    single.set("code", places.name[0]);
    single.delete("name");
  }
  return single;
}

function rowsBelow(lines: string[], head: HeadRow, fault: Fault): ReturnType<typeof splitRows> {
  // Blanking the lines above keeps the numbering.
  const text = lines.map((line, i) => (i > head.lineIndex ? line : "")).join("\n");
  try {
    return splitRows(text, head.delimiter).filter(({ cells }) => cells.some(Boolean));
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const unpaired = lines.findIndex(
      (line, i) => i > head.lineIndex && line.split('"').length % 2 === 0,
    );
    throw fault("A quotation mark is not closed.", unpaired < 0 ? undefined : unpaired + 1);
  }
}

function fileDecimalMark(
  rows: { cells: string[] }[],
  places: Map<Column, number>,
  delimiter: string,
): DecimalMark | undefined {
  const marks = new Set<DecimalMark>();
  for (const [column, place] of places) {
    if (column === "code" || column === "name") continue;
    for (const { cells } of rows) {
      const mark = decimalMarkOf(cells[place] ?? "", column.endsWith("itude"));
      if (mark) marks.add(mark);
    }
  }
  if (marks.size === 0 && delimiter === ",") return ".";
  return marks.size === 1 ? [...marks][0] : undefined;
}

function readEntry(row: StationRow, written: string): StationEntry {
  if (!CODE.test(written)) {
    throw row.fault(
      `${JSON.stringify(row.cell("code").slice(0, 40))} is not a station code. Give the code of its RINEX files, such as DELF, under the head "code".`,
    );
  }
  let code = stationCodeOf(written);
  if (/^\d{1,3}$/.test(code)) {
    row.warn("filled a numeric code to four digits, as spreadsheets drop leading zeros");
    code = code.padStart(4, "0");
  }
  const name = row
    .cell("name")
    .replace(/[\p{Cc} \u00a0]+/gu, " ")
    .trim()
    .normalize();
  if (name.length > LONGEST_NAME)
    throw row.fault(`The name is over ${LONGEST_NAME} characters long.`);
  if (/\?\?|\ufffd/.test(name))
    row.warn("a name has lost characters; retype it and save as CSV UTF-8");
  const position = readStationPosition(row);
  return { code, ...(name && { name }), ...(position && { position }) };
}

/** A doubtful value refuses the whole list: it is short, and a wrong position spoils every model. */
export function readStationList(text: string, file: string, log: WarningLog): StationEntry[] {
  const fault: Fault = (reason, line) =>
    new InputError("BAD_VALUE", reason.replace(/\p{Cc}/gu, " "), { file, line });
  const lines = text.split("\n");
  const head = findHeadRow(lines);
  if (!head) {
    throw fault(`This looks like a station list, but its columns are unknown. ${HEAD_ADVICE}`, 1);
  }
  const places = placesOf(head, fault);
  const rows = rowsBelow(lines, head, fault);
  const decimalMark = fileDecimalMark(rows, places, head.delimiter);
  const used = new Set(places.values());
  const unused = head.heads.filter((title, i) => title && !used.has(i));
  if (unused.length > 0)
    log.add(`did not use the columns "${unused.join('", "')}"`, head.lineIndex + 1);

  const width = head.heads.findLastIndex(Boolean) + 1;
  const entries = new Map<string, { entry: StationEntry; line: number }>();
  for (const { cells, line } of rows) {
    const row: StationRow = {
      cell: (column) => {
        const cell = cells[places.get(column) ?? -1] ?? "";
        return column !== "code" && NO_VALUE.test(cell) ? "" : cell;
      },
      head: (column) => head.heads[places.get(column) ?? -1] ?? "",
      decimalMark,
      fault: (reason) => fault(reason, line),
      warn: (reason) => log.add(reason, line),
    };
    if (row.cell("code") === row.head("code") || cells.every((cell) => UNIT.test(cell))) continue;
    const written = row
      .cell("code")
      .normalize("NFKC")
      .replace(/^'|\p{Cf}/gu, "")
      .toUpperCase();
    const isLone = cells.filter(Boolean).length === 1;
    if (cells[0].startsWith("#") || isLone || /^(TOTAL|合计|总计)/.test(written)) {
      row.warn("skipped a row that gives no station's name or position");
      continue;
    }
    if (cells.slice(width).some(Boolean)) {
      throw row.fault(
        `The row has more cells than there are heads. Put quotes round values that hold "${head.delimiter}".`,
      );
    }
    const entry = readEntry(row, written);
    const earlier = entries.get(entry.code);
    if (earlier && JSON.stringify(earlier.entry) !== JSON.stringify(entry)) {
      throw row.fault(
        `${entry.code} is also on line ${earlier.line}, with other values. Keep one.`,
      );
    }
    entries.set(entry.code, earlier ?? { entry, line });
  }
  if (entries.size === 0)
    throw fault("The station list has heads but no stations.", head.lineIndex + 1);
  return [...entries.values()].map(({ entry }) => entry);
}
