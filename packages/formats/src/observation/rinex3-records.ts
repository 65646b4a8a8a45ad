import { Ascii } from "../text/ascii";
import type { Line } from "../text/line";
import { EPOCH_FLAGS, parseRinex3EpochLine } from "./epoch-line";
import { FinalRecord } from "./final-record";
import { readFields } from "./read-fields";
import {
  CUT_OFF_WARNING,
  type RecordContext,
  type RecordReader,
  STRAY_LINE_WARNING,
} from "./record-reader";

const FIRST_FIELD_COLUMN = 3;
/** Where the label of a header line has a letter, and a record never does. */
const LABEL_LETTER_COLUMN = 63;

/** RINEX 3 and 4: an epoch line, then one line for each satellite. */
export class Rinex3Records implements RecordReader {
  private linesLeft = 0;
  private isOpen = false;
  private epochLineNumber = 0;
  private readonly finalRecord = new FinalRecord();

  constructor(private readonly context: RecordContext) {}

  feed(line: Line): void {
    const { context } = this;
    if (line.byteAt(0) === Ascii.GreaterThan) this.readEpochLine(line);
    else if (line.byteAt(LABEL_LETTER_COLUMN) >= Ascii.A && context.startsNextFile(line)) return;
    else if (line.byteAt(2) <= Ascii.Space && line.isBlank()) return;
    else if (this.linesLeft > 0) this.readRecord(line);
    else context.epochs.warnings.add(STRAY_LINE_WARNING, line.lineNumber);
  }

  finish(): void {
    if (this.isOpen) this.context.epochs.warnings.add(CUT_OFF_WARNING, this.epochLineNumber);
  }

  private readEpochLine(line: Line): void {
    const { epochs } = this.context;
    if (this.isOpen) {
      // Each record names its satellite, so those that are there can be trusted.
      epochs.warnings.add("an epoch has fewer satellites than it announces", this.epochLineNumber);
      epochs.commit();
    }
    const epoch = parseRinex3EpochLine(line);
    this.epochLineNumber = line.lineNumber;
    this.isOpen = false;
    this.linesLeft = 0;
    if (!line.terminated) this.isOpen = true;
    else if (!epoch)
      epochs.warnings.add("skipped an epoch line that cannot be read", line.lineNumber);
    else if (epoch.flag === EPOCH_FLAGS.cycleSlips) this.linesLeft = epoch.count;
    else if (epoch.flag > EPOCH_FLAGS.powerFailure) this.context.startEvent(epoch);
    else {
      epochs.begin(epoch, line.lineNumber);
      this.linesLeft = epoch.count;
      this.isOpen = epoch.count > 0;
    }
  }

  private readRecord(line: Line): void {
    this.linesLeft--;
    if (!this.isOpen || (!line.terminated && line.length < FIRST_FIELD_COLUMN)) return;
    const { epochs } = this.context;
    const record = epochs.recordAt(line, 0);
    if (record && epochs.needs(record))
      readFields(epochs, record, line, FIRST_FIELD_COLUMN, 0, record.layout.fieldCount);
    if (this.linesLeft > 0) return;
    this.finalRecord.begin(record);
    this.finalRecord.note(line, FIRST_FIELD_COLUMN, 0);
    if (!line.terminated && !this.finalRecord.looksWhole(1)) return;
    epochs.commit();
    this.isOpen = false;
  }
}
