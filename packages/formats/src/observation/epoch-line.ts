import { secondsFromCalendar } from "@ionoscope/gnss";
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

const SPACE = 32;
const ZERO = 48;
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

/** A right-aligned whole number; 0 if blank, and -1 if it is anything else. */
function wholeAt(line: Line, column: number, width: number): number {
  let value = 0;
  for (let i = column; i < column + width; i++) {
    const byte = line.byteAt(i);
    if (byte >= ZERO && byte <= ZERO + 9) value = value * 10 + byte - ZERO;
    else if (byte !== SPACE || value > 0) return -1;
  }
  return value;
}

/** From the month on, versions 2 and 3 differ only in where they start. */
function fromColumns(line: Line, monthColumn: number): EpochLine | undefined {
  const flagColumn = monthColumn + 24;
  if (line.byteAt(flagColumn - 2) !== SPACE || line.isBlank(flagColumn, 4)) return undefined;
  return epochLine([
    wholeAt(line, 1, monthColumn - 2),
    wholeAt(line, monthColumn - 1, 3),
    wholeAt(line, monthColumn + 2, 3),
    wholeAt(line, monthColumn + 5, 3),
    wholeAt(line, monthColumn + 8, 3),
    line.number(monthColumn + 11, 11),
    wholeAt(line, flagColumn - 1, 2),
    wholeAt(line, flagColumn + 1, 3),
  ]);
}

export function parseRinex2EpochLine(line: Line): EpochLine | undefined {
  return fromColumns(line, 4);
}

export function parseRinex3EpochLine(line: Line): EpochLine | undefined {
  const epoch = fromColumns(line, 7);
  if (epoch && (epoch.flag > EPOCH_FLAGS.powerFailure || !Number.isNaN(epoch.seconds)))
    return epoch;
  // Phone apps and home-made converters do not always keep to the columns.
  return epochLine(line.raw(1, 80).trim().split(/ +/).map(Number)) ?? epoch;
}
