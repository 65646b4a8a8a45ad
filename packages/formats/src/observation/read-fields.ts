import type { Line } from "../text/line";
import { parseNumber } from "../text/parse-number";
import type { EpochCollector } from "./epoch-collector";
import type { SatelliteRecord } from "./satellite-record";

/** A field is a value (F14.3), a loss-of-lock digit and a signal-strength digit. */
export const FIELD_BYTES = 16;
export const VALUE_BYTES = 14;
const SPACE = 32;
const ZERO = 48;
const NINE = 57;

export function isLossOfLockDigit(byte: number): boolean {
  return byte > ZERO && byte <= NINE && (byte & 1) === 1;
}

function hasNonZeroDigit(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = end - 1; at >= start; at--) if (bytes[at] > ZERO && bytes[at] <= NINE) return true;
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
    let value = 0;
    if (epochs.keeps) {
      value = parseNumber(bytes, from, to);
      // A value that stops short of its field's end has lost digits, or its place in the line.
      const isShort = to - from < VALUE_BYTES || bytes[to - 1] === SPACE;
      if (Number.isNaN(value) || isShort) value = checkedValue(epochs, line, from, value);
    } else if (isPhase[i] === 1 && hasNonZeroDigit(bytes, from, to)) value = 1;
    values[i] = value === 0 ? Number.NaN : value;
    if (to < end && isLossOfLockDigit(bytes[to])) lostLock[i] = 1;
  }
}

/** A short value stands if its decimal point is where it belongs. */
function checkedValue(epochs: EpochCollector, line: Line, from: number, value: number): number {
  const column = from - line.start;
  if (value === 0 || line.isBlank(column, VALUE_BYTES)) return 0;
  if (!Number.isNaN(value) && line.charAt(column + VALUE_BYTES - 4) === ".") return value;
  if (line.terminated) {
    epochs.warnings.add("skipped a value that is not a number in its columns", line.lineNumber);
  }
  return 0;
}
