import { Ascii } from "./ascii";
import { decodeLatin1, decodeText } from "./decode-text";
import { parseNumber } from "./parse-number";

/** RINEX and IONEX headers name each line from this column on. */
const LABEL_COLUMN = 60;

/**
 * One line, without its line end, as a range of a larger buffer. Columns count bytes from 0,
 * and those past the end of a short line are blank.
 */
export class Line {
  bytes: Uint8Array = new Uint8Array(0);
  start = 0;
  end = 0;
  /** From 1. */
  lineNumber = 0;
  /** False for a last line with no line end, which may have been cut off. */
  terminated = true;

  get length(): number {
    return this.end - this.start;
  }

  byteAt(column: number): number {
    return this.start + column < this.end ? this.bytes[this.start + column] : Ascii.Space;
  }

  charAt(column: number): string {
    return String.fromCharCode(this.byteAt(column));
  }

  /** NaN if the field is blank or not a number; `isBlank` tells which. */
  number(column: number, width: number): number {
    const from = this.start + column;
    return parseNumber(this.bytes, from, Math.min(from + width, this.end));
  }

  isBlank(column = 0, width = this.length): boolean {
    const to = Math.min(this.start + column + width, this.end);
    for (let at = this.start + column; at < to; at++)
      if (this.bytes[at] !== Ascii.Space) return false;
    return true;
  }

  startsWith(ascii: string, column = 0): boolean {
    for (let i = 0; i < ascii.length; i++) {
      if (this.byteAt(column + i) !== ascii.charCodeAt(i)) return false;
    }
    return true;
  }

  /** Not trimmed, one character per byte. */
  raw(column = 0, width = this.length): string {
    const from = this.start + column;
    return decodeLatin1(this.bytes, from, Math.min(from + width, this.end));
  }

  /** Trimmed, and decoded from UTF-8, GBK or Latin-1. */
  text(column = 0, width = this.length): string {
    const from = this.start + column;
    return decodeText(this.bytes.subarray(from, Math.min(from + width, this.end))).trim();
  }

  label(): string {
    return this.raw(LABEL_COLUMN).trim();
  }

  copy(): Line {
    const copy = Object.assign(new Line(), this, { start: 0, end: this.length });
    copy.bytes = new Uint8Array(this.bytes.subarray(this.start, this.end));
    return copy;
  }
}
