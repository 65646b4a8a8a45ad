import type { WarningLog } from "../warning-log";
import { Ascii } from "./ascii";
import { decodeLatin1 } from "./decode-text";
import { Line } from "./line";

/** Small enough for the text of a window to die young in the garbage collector. */
const WINDOW_BYTES = 64 * 1024;

/** Cuts chunks into lines. Only a line that spans two chunks is copied. */
export class LineSplitter {
  private readonly line = new Line();
  private readonly carried: Uint8Array;
  private carriedLength = 0;
  private carriedOverflows = false;

  constructor(
    private readonly parser: { feed(line: Line): void },
    private readonly lineEnd: "\n" | "\r",
    longestLineBytes: number,
    private readonly warnings: WarningLog,
  ) {
    this.carried = new Uint8Array(longestLineBytes);
  }

  push(chunk: Uint8Array): void {
    for (let at = 0; at < chunk.length; at += WINDOW_BYTES) {
      const window = chunk.subarray(at, at + WINDOW_BYTES);
      // Searching a string is several times faster than searching or looping over the bytes.
      const text = decodeLatin1(window);
      const firstEnd = text.indexOf(this.lineEnd);
      this.carry(firstEnd < 0 ? window : window.subarray(0, firstEnd));
      if (firstEnd < 0) continue;
      this.emitCarried();
      this.carry(window.subarray(this.emitWholeLines(window, text, firstEnd + 1)));
    }
  }

  /** Feeds a last line that has no line end. */
  finish(): void {
    // DOS ends a file with Ctrl-Z, and a power failure may leave zeros where data was to go.
    const isPadding = (byte: number): boolean => byte === 0 || byte === Ascii.ControlZ;
    while (this.carriedLength > 0 && isPadding(this.carried[this.carriedLength - 1])) {
      this.carriedLength--;
      this.carriedOverflows = false;
    }
    this.line.terminated = this.carried[this.carriedLength - 1] === Ascii.CarriageReturn;
    if (this.carriedLength > 0) this.emitCarried();
  }

  /** Returns where the unfinished line starts. */
  private emitWholeLines(bytes: Uint8Array, text: string, from: number): number {
    const { line, lineEnd, parser } = this;
    line.bytes = bytes;
    for (let start = from; ; ) {
      const end = text.indexOf(lineEnd, start);
      if (end < 0) return start;
      let last = end;
      while (last > start && bytes[last - 1] === Ascii.CarriageReturn) last--;
      line.start = last > start && bytes[start] === Ascii.ControlZ ? start + 1 : start;
      line.end = last;
      line.lineNumber++;
      parser.feed(line);
      start = end + 1;
    }
  }

  private carry(bytes: Uint8Array): void {
    const fitting = bytes.subarray(0, this.carried.length - this.carriedLength);
    this.carried.set(fitting, this.carriedLength);
    this.carriedLength += fitting.length;
    this.carriedOverflows ||= fitting.length < bytes.length;
  }

  private emitCarried(): void {
    if (this.carriedOverflows) {
      const reason = `ignored the rest of a line longer than ${this.carried.length} bytes`;
      this.warnings.add(reason, this.line.lineNumber + 1);
    }
    const text = decodeLatin1(this.carried, 0, this.carriedLength);
    this.emitWholeLines(this.carried, text + this.lineEnd, 0);
    this.carriedLength = 0;
    this.carriedOverflows = false;
  }
}
