import { Ascii } from "../text/ascii";
import type { Line } from "../text/line";
import { EPOCH_FLAGS, parseRinex2EpochLine } from "./epoch-line";
import { FinalRecord } from "./final-record";
import type { ObservationHeader } from "./observation-header";
import { readFields } from "./read-fields";
import {
  CUT_OFF_WARNING,
  type RecordContext,
  type RecordReader,
  STRAY_LINE_WARNING,
} from "./record-reader";
import type { SatelliteRecord } from "./satellite-record";

const SATELLITES_COLUMN = 32;
const SATELLITES_PER_LINE = 12;
const FIELDS_PER_LINE = 5;
const MISCOUNTED_WARNING = "skipped an epoch whose lines do not match its list of satellites";

/** Only an epoch line has a flag in column 28 with no decimal point two columns before. */
function looksLikeEpochLine(line: Line): boolean {
  return (
    line.byteAt(26) === Ascii.Space &&
    line.byteAt(28) !== Ascii.Space &&
    line.byteAt(27) === Ascii.Space
  );
}

/**
 * RINEX 2: an epoch line that lists the satellites, then their values, five to a line. Only its
 * place says whose a line is, so an epoch with a line too few or too many is dropped.
 */
export class Rinex2Records implements RecordReader {
  private readonly records: (SatelliteRecord | undefined)[] = [undefined];
  private satelliteCount = 0;
  private listedCount = 0;
  private satelliteIndex = 0;
  private field = 0;
  private fieldCount = 0;
  /** An epoch is begun, and neither committed nor dropped. */
  private isOpen = false;
  private epochLineNumber = 0;
  private lastLineEnded = true;
  private readonly finalRecord = new FinalRecord();

  constructor(
    private readonly context: RecordContext,
    private readonly header: ObservationHeader,
  ) {}

  feed(line: Line): void {
    // Column 63 holds a letter of a header's label, and a digit or a blank in every other line.
    if (line.byteAt(63) >= Ascii.A && this.context.startsNextFile(line)) return;
    if (this.satelliteIndex >= this.satelliteCount || looksLikeEpochLine(line))
      this.readBetweenEpochs(line);
    else if (this.listedCount < this.satelliteCount) this.readSatellites(line);
    else this.readValues(line);
  }

  finish(): void {
    const { epochs } = this.context;
    if (!this.isOpen) return;
    const isComplete = this.satelliteIndex === this.satelliteCount;
    const isInFinalRecord = this.satelliteIndex === this.satelliteCount - 1 && this.field > 0;
    const isWhole = isComplete
      ? this.lastLineEnded || this.finalRecord.looksWhole(0)
      : isInFinalRecord && this.finalRecord.looksWhole(this.fieldCount);
    const last = this.records[this.satelliteIndex];
    if (!isComplete && last) {
      const unread = last.layout.fields.findIndex((field) => field >= this.field);
      if (unread >= 0) last.values.fill(Number.NaN, unread);
    }
    if (isWhole) epochs.commit();
    else epochs.warnings.add(CUT_OFF_WARNING, this.epochLineNumber);
  }

  private readBetweenEpochs(line: Line): void {
    if (line.isBlank() && line.terminated) return;
    const { epochs } = this.context;
    const epoch = line.terminated ? parseRinex2EpochLine(line) : undefined;
    if (this.isOpen) {
      const isSurplusValue = !epoch && (line.charAt(10) === "." || line.charAt(26) === ".");
      if (this.satelliteIndex === this.satelliteCount && !isSurplusValue) epochs.commit();
      else epochs.warnings.add(MISCOUNTED_WARNING, this.epochLineNumber);
    }
    this.isOpen = false;
    this.satelliteCount = 0;
    if (!epoch) {
      if (line.isBlank()) return;
      epochs.warnings.add(line.terminated ? STRAY_LINE_WARNING : CUT_OFF_WARNING, line.lineNumber);
    } else if (epoch.flag > EPOCH_FLAGS.powerFailure && epoch.flag < EPOCH_FLAGS.cycleSlips) {
      this.context.startEvent(epoch);
    } else {
      this.isOpen = epoch.flag !== EPOCH_FLAGS.cycleSlips;
      if (this.isOpen) epochs.begin(epoch, line.lineNumber);
      this.epochLineNumber = line.lineNumber;
      this.satelliteCount = epoch.count;
      this.fieldCount = this.header.typesOf(this.header.defaultSystem).length;
      this.listedCount = 0;
      this.satelliteIndex = 0;
      this.field = 0;
      this.readSatellites(line);
    }
  }

  private readSatellites(line: Line): void {
    if (!line.terminated) return;
    const { epochs } = this.context;
    // Some writers put more than twelve on a line. A clock offset there has its point in column 70.
    const hasMore = line.length > 70 && line.byteAt(68) >= Ascii.A;
    const onLine = hasMore
      ? Math.floor((line.length - SATELLITES_COLUMN) / 3)
      : SATELLITES_PER_LINE;
    for (let i = 0; i < onLine && this.listedCount < this.satelliteCount; i++) {
      const record = this.isOpen ? epochs.recordAt(line, SATELLITES_COLUMN + 3 * i) : undefined;
      this.records[this.listedCount++] = record;
    }
  }

  private readValues(line: Line): void {
    const { field } = this;
    const record = this.records[this.satelliteIndex];
    const endField = Math.min(field + FIELDS_PER_LINE, this.fieldCount);
    const { epochs } = this.context;
    if (record && epochs.needs(record)) readFields(epochs, record, line, 0, field, endField);
    if (this.satelliteIndex === this.satelliteCount - 1) {
      if (field === 0) this.finalRecord.begin(record);
      this.finalRecord.note(line, 0, field);
      this.lastLineEnded = line.terminated;
    }
    this.field = endField < this.fieldCount ? endField : 0;
    if (this.field === 0) this.satelliteIndex++;
  }
}
