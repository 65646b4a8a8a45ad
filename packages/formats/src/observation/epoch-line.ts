import { secondsFromCalendar } from "@ionoscope/gnss";
import { Ascii } from "../text/ascii";
import type { Line } from "../text/line";

export const EPOCH_FLAGS = {
  powerFailure: 1,
  startsMoving: 2,
  newSite: 3,
  cycleSlips: 6,
} as const;

export interface EpochLine {
  /** On the file's own time scale. NaN if the date is blank, as an event's may be, or impossible. */
  seconds: number;
  flag: number;
  /** Of satellites, or of an event's lines. */
  count: number;
}

const DAYS_IN_MONTH = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

function isWholeBetween(value: number, least: number, most: number): boolean {
  return value >= least && value <= most && Number.isInteger(value);
}

function epochLine(fields: number[]): EpochLine | undefined {
  const writtenYear = fields[0];
  const month = fields[1];
  const day = fields[2];
  const hour = fields[3];
  const minute = fields[4];
  const second = fields[5];
  const flag = fields[6];
  const count = fields[7];
  if (!isWholeBetween(flag, 0, EPOCH_FLAGS.cycleSlips) || !isWholeBetween(count, 0, 999)) {
    return undefined;
  }
  const year =
    writtenYear >= 100 || writtenYear < 0
      ? writtenYear
      : writtenYear + (writtenYear < 80 ? 2000 : 1900);
  const exists =
    isWholeBetween(year, 1980, 2200) &&
    isWholeBetween(month, 1, 12) &&
    isWholeBetween(day, 1, month === 2 && year % 4 !== 0 ? 28 : DAYS_IN_MONTH[month - 1]) &&
    isWholeBetween(hour, 0, 24) &&
    isWholeBetween(minute, 0, 60) &&
    second >= 0 &&
    second < 61;
  const seconds = exists ? secondsFromCalendar(year, month, day, hour, minute, second) : Number.NaN;
  return { seconds, flag, count };
}

/** Year, month, day, hour, minute, seconds, flag and count each end before one of these columns. */
const RINEX_2_FIELD_ENDS = Uint8Array.of(3, 6, 9, 12, 15, 26, 29, 32);
const RINEX_3_FIELD_ENDS = Uint8Array.of(6, 9, 12, 15, 18, 29, 32, 35);
const SECONDS_FIELD = 5;
const FLAG_FIELD = 6;

function fromColumns(line: Line, fieldEnds: Uint8Array): EpochLine | undefined {
  const fields: number[] = [];
  let column = 1;
  for (let field = 0; field < fieldEnds.length; field++) {
    const width = fieldEnds[field] - column;
    // To Fortran, a blank flag or count is zero.
    const isZero = field >= FLAG_FIELD && line.isBlank(column, width);
    fields.push(isZero ? 0 : line.number(column, width));
    column += width;
  }
  return line.byteAt(fieldEnds[SECONDS_FIELD]) === Ascii.Space && !line.isBlank(column - 4, 4)
    ? epochLine(fields)
    : undefined;
}

export function parseRinex2EpochLine(line: Line): EpochLine | undefined {
  return fromColumns(line, RINEX_2_FIELD_ENDS);
}

export function parseRinex3EpochLine(line: Line): EpochLine | undefined {
  const epoch = fromColumns(line, RINEX_3_FIELD_ENDS);
  if (epoch && (epoch.flag > EPOCH_FLAGS.powerFailure || !Number.isNaN(epoch.seconds)))
    return epoch;
  // Phone apps and home-made converters do not always keep to the columns.
  return epochLine(line.raw(1, 80).trim().split(/ +/).map(Number)) ?? epoch;
}
