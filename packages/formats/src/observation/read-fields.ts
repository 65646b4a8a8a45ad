import { Ascii } from "../text/ascii";
import type { Line } from "../text/line";
import type { EpochCollector } from "./epoch-collector";
import type { SatelliteRecord } from "./satellite-record";

/** A field is a value (F14.3), a loss-of-lock digit and a signal-strength digit. */
export const FIELD_BYTES = 16;
export const VALUE_BYTES = 14;
const POINT_COLUMN = 10;

/** By byte: 1 for the digits that have bit 0 set. */
export const LOSS_OF_LOCK_BITS = new Uint8Array(256);
for (let byte = Ascii.Zero + 1; byte <= Ascii.Nine; byte += 2) LOSS_OF_LOCK_BITS[byte] = 1;

function hasNonZeroDigit(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = end - 1; at >= start; at--)
    if (bytes[at] > Ascii.Zero && bytes[at] <= Ascii.Nine) return true;
  return false;
}

/** Reads fields `firstField` up to `endField` of a record, which start at `column` of `line`. */
export function readFields(
  epochs: EpochCollector,
  record: SatelliteRecord,
  line: Line,
  column: number,
  firstField: number,
  endField: number,
): void {
  const { bytes, end } = line;
  const origin = line.start + column - firstField * FIELD_BYTES;
  for (let field = firstField; field < endField && epochs.isInDoubt(record); field++) {
    const from = origin + field * FIELD_BYTES;
    if (hasNonZeroDigit(bytes, from, Math.min(from + VALUE_BYTES, end))) epochs.noteValue(record);
  }

  const { values, lostLock } = record;
  const { fields, isPhase } = record.layout;
  for (let i = 0; i < fields.length && fields[i] < endField; i++) {
    if (fields[i] < firstField) continue;
    const from = origin + fields[i] * FIELD_BYTES;
    const to = Math.min(from + VALUE_BYTES, end);
    lostLock[i] |= LOSS_OF_LOCK_BITS[to < end ? bytes[to] : Ascii.Space];
    values[i] = Number.NaN;
    if (!epochs.keeps) {
      if (isPhase[i] === 1 && hasNonZeroDigit(bytes, from, to)) values[i] = 1;
      continue;
    }
    let at = from;
    while (at < to && bytes[at] === Ascii.Space) at++;
    if (at >= to) continue;

    // Nearly every value is digits, a point and three digits, which needs only integers.
    const sign = bytes[at] === Ascii.Minus ? -1 : 1;
    const point = from + POINT_COLUMN;
    let whole = 0;
    let thousandths = 0;
    for (at += (1 - sign) >> 1; at < to; at++) {
      const digit = bytes[at] - Ascii.Zero;
      if (at === point ? digit !== Ascii.Point - Ascii.Zero : digit < 0 || digit > 9) break;
      if (at < point) whole = whole * 10 + digit;
      else if (at > point) thousandths = thousandths * 10 + digit;
    }
    const isRegular = at === from + VALUE_BYTES && bytes[point] === Ascii.Point;
    const value = isRegular
      ? (sign * (whole * 1000 + thousandths)) / 1000
      : irregularValue(epochs, line, from - line.start);
    if (value !== 0) values[i] = value;
  }
}

/** Zero, with a warning, for what is not a number or has lost its place in the line. */
function irregularValue(epochs: EpochCollector, line: Line, column: number): number {
  const value = line.number(column, VALUE_BYTES);
  const isInPlace =
    line.byteAt(column + POINT_COLUMN) === Ascii.Point ||
    line.byteAt(column + VALUE_BYTES - 1) !== Ascii.Space;
  if (value === 0 || (isInPlace && !Number.isNaN(value))) return value;
  if (line.terminated) {
    epochs.warnings.add("skipped a value that is not a number in its columns", line.lineNumber);
  }
  return 0;
}
