import { Ascii } from "../text/ascii";
import type { Line } from "../text/line";
import type { SatelliteRecord } from "./satellite-record";

/** A clock offset, a difference of one, or nothing. */
export function isClockLine(line: Line): boolean {
  const column = line.byteAt(1) === Ascii.Ampersand ? 2 : 0;
  return (
    line.isBlank() ||
    (line.byteAt(0) !== Ascii.Space && !Number.isNaN(line.number(column, line.length)))
  );
}

/** A last line with no line end may have lost digits, which matters only in code and phase. */
export function holdsAllCodeAndPhase(line: Line, record: SatelliteRecord): boolean {
  return line.raw().split(" ").length > record.layout.offeredFieldCount;
}

/** Without decoding: arcs that start at zero and stay there are how some files write "missing". */
export function holdsValue(line: Line, record: SatelliteRecord): boolean {
  const { bytes, end } = line;
  let field = 0;
  for (let at = line.start; at < end && field < record.layout.fieldCount; at++) {
    const byte = bytes[at];
    if (byte === Ascii.Space) field++;
    else if (at + 1 < end && bytes[at + 1] === Ascii.Ampersand)
      at += at + 2 < end && bytes[at + 2] === Ascii.Zero ? 2 : 1;
    else if (record.seen || byte !== Ascii.Zero) return true;
  }
  return false;
}
