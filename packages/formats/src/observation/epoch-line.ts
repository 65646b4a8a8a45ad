import { Ascii } from "../text/ascii";
import { checkedCalendarSeconds, isWholeBetween } from "../text/checked-calendar";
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

/** Year, month, day, hour, minute, seconds, flag and count each end before one of these columns. */
const RINEX_2_FIELD_ENDS = Uint8Array.of(3, 6, 9, 12, 15, 26, 29, 32);
const RINEX_3_FIELD_ENDS = Uint8Array.of(6, 9, 12, 15, 18, 29, 32, 35);
const SECONDS_FIELD = 5;
const FLAG_FIELD = 6;

function epochLine(fields: number[]): EpochLine | undefined {
  const flag = fields[FLAG_FIELD];
  const count = fields[FLAG_FIELD + 1];
  return isWholeBetween(flag, 0, EPOCH_FLAGS.cycleSlips) && isWholeBetween(count, 0, 999)
    ? { seconds: checkedCalendarSeconds(fields), flag, count }
    : undefined;
}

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
