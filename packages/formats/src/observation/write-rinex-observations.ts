import {
  type GpsSeconds,
  type ObservableColumn,
  type SatelliteId,
  type SatelliteObservations,
  systemOf,
} from "@ionoscope/gnss";
import { calendarFields, decimalField, integerField } from "../text/write-fields";
import {
  inRows,
  type RinexObservationHeader,
  rinex2Type,
  rinex2Types,
  writeRinexHeader,
} from "./write-rinex-header";

const BLANK_FIELD = " ".repeat(16);
const RINEX_2_FIELDS_PER_LINE = 5;
const RINEX_2_SATELLITES_PER_LINE = 12;

interface Cursor {
  satellite: SatelliteId;
  timeGps: Float64Array;
  /** In the header's order; undefined where the satellite lacks the observable. */
  columns: (ObservableColumn | undefined)[];
  row: number;
}

/** Writes an observation file. Each block follows the last in time; only one is held at once. */
export function* writeRinexObservations(
  header: RinexObservationHeader,
  blocks: Iterable<readonly SatelliteObservations[]>,
): Iterable<string> {
  yield writeRinexHeader(header);
  const epochText = header.version === "2.11" ? version2Epoch : version3Epoch;
  for (const block of blocks) {
    const cursors = block.flatMap((satellite) => cursorOver(satellite, header) ?? []);
    let text = "";
    for (let timeGps = nextEpoch(cursors); Number.isFinite(timeGps); timeGps = nextEpoch(cursors)) {
      const present = cursors.filter((cursor) => cursor.timeGps[cursor.row] === timeGps);
      text += epochText(timeGps, present);
      for (const cursor of present) cursor.row++;
    }
    yield text;
  }
}

function cursorOver(
  { satellite, timeGps, observables }: SatelliteObservations,
  header: RinexObservationHeader,
): Cursor | undefined {
  const system = systemOf(satellite);
  const codes = system && header.observables[system];
  if (!codes) return undefined;
  const columnCodes =
    header.version === "2.11"
      ? rinex2Types(header).map((type) => codes.find((code) => rinex2Type(code) === type))
      : codes;
  const columns = columnCodes.map((code) => (code ? observables.get(code) : undefined));
  return { satellite, timeGps, columns, row: 0 };
}

function nextEpoch(cursors: readonly Cursor[]): GpsSeconds {
  let earliestGps = Number.POSITIVE_INFINITY;
  for (const { timeGps, row } of cursors) {
    if (row < timeGps.length) earliestGps = Math.min(earliestGps, timeGps[row]);
  }
  return earliestGps;
}

function version3Epoch(timeGps: GpsSeconds, present: readonly Cursor[]): string {
  const [year, ...rest] = calendarFields(timeGps, 7);
  const clock = rest.slice(0, 4).map((value) => String(value).padStart(2, "0"));
  let text = `> ${year} ${clock.join(" ")}${decimalField(rest[4], 11, 7)}  0${integerField(present.length, 3)}\n`;
  for (const { satellite, columns, row } of present) text += satellite + fieldsLine(columns, row);
  return text;
}

function version2Epoch(timeGps: GpsSeconds, present: readonly Cursor[]): string {
  const [year, ...rest] = calendarFields(timeGps, 7);
  const clock = rest.slice(0, 4).map((value) => integerField(value, 3));
  const list = inRows(present, RINEX_2_SATELLITES_PER_LINE)
    .map((cursors) => cursors.map(({ satellite }) => satellite).join(""))
    .join(`\n${" ".repeat(32)}`);
  let text = ` ${String(year).slice(2)}${clock.join("")}${decimalField(rest[4], 11, 7)}  0${integerField(present.length, 3)}${list}\n`;
  for (const { columns, row } of present) {
    for (const line of inRows(columns, RINEX_2_FIELDS_PER_LINE)) text += fieldsLine(line, row);
  }
  return text;
}

function fieldsLine(columns: Cursor["columns"], row: number): string {
  let line = "";
  for (const column of columns) {
    line +=
      column === undefined || Number.isNaN(column.values[row])
        ? BLANK_FIELD
        : decimalField(column.values[row], 14, 3) + (column.lossOfLock?.[row] ? "1 " : "  ");
  }
  return `${line.trimEnd()}\n`;
}
