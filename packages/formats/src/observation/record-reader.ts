import type { Line } from "../text/line";
import type { EpochCollector } from "./epoch-collector";
import type { EpochLine } from "./epoch-line";

/** Reads what follows the header, in one of the three spellings: RINEX 2, RINEX 3 or Hatanaka. */
export interface RecordReader {
  feed(line: Line): void;
  /** At the end of the file, or before the header of another that was joined to it. */
  finish(): void;
}

export interface RecordContext {
  epochs: EpochCollector;
  /** The next `event.count` lines are header lines, which the record reader will not be fed. */
  startEvent(event: EpochLine): void;
  /** If `line` is the first of another header, goes on to read that. */
  startsNextFile(line: Line): boolean;
}

export const CUT_OFF_WARNING = "the file is cut off in this epoch; the epochs before it are read";
export const STRAY_LINE_WARNING = "skipped a line that belongs to no epoch";
