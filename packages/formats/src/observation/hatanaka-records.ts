import { Line } from "../text/line";
import { EPOCH_FLAGS, parseRinex2EpochLine, parseRinex3EpochLine } from "./epoch-line";
import { HatanakaArcs } from "./hatanaka-arcs";
import { CUT_OFF_WARNING, type RecordContext, type RecordReader } from "./record-reader";
import type { SatelliteRecord } from "./satellite-record";

const SPACE = 32;
const AMPERSAND = 38;
const EPOCH_MARK = 62;
const LETTER_A = 65;
const LONGEST_EPOCH_LINE_BYTES = 41 + 3 * 999;

/** A clock offset, a difference of one, or nothing. */
function isClockLine(line: Line): boolean {
  const column = line.byteAt(1) === AMPERSAND ? 2 : 0;
  return (
    line.isBlank() || (line.byteAt(0) !== SPACE && !Number.isNaN(line.number(column, line.length)))
  );
}

/**
 * Compact RINEX 1 and 3: the changes to the epoch line, a clock line, and a line of differences for
 * each satellite. After a fault nothing can be trusted until an epoch line is written in full.
 */
export class HatanakaRecords implements RecordReader {
  private readonly epochLine = new Line();
  private readonly arcs = new Map<SatelliteRecord, HatanakaArcs>();
  private readonly restartMark: number;
  private readonly satellitesColumn: number;
  private awaitsRestart = true;
  private awaitsClock = false;
  private satelliteCount = 0;
  private satelliteIndex = 0;
  private linesToPass = 0;
  private epochNumber = 0;
  private epochLineNumber = 0;

  constructor(
    private readonly context: RecordContext,
    private readonly isVersion1: boolean,
  ) {
    this.epochLine.bytes = new Uint8Array(LONGEST_EPOCH_LINE_BYTES);
    this.restartMark = isVersion1 ? AMPERSAND : EPOCH_MARK;
    this.satellitesColumn = isVersion1 ? 32 : 41;
  }

  private get isOpen(): boolean {
    return this.awaitsClock || this.satelliteIndex < this.satelliteCount;
  }

  feed(line: Line): void {
    if (line.byteAt(63) >= LETTER_A && this.context.startsNextFile(line)) return;
    if (line.byteAt(0) === this.restartMark) this.restart(line);
    else if (this.awaitsClock) {
      this.awaitsClock = false;
      if (!isClockLine(line)) this.giveUp(line);
    } else if (this.satelliteIndex < this.satelliteCount) this.readRecord(line);
    else if (this.linesToPass > 0) this.linesToPass--;
    // Version 3 reserves lines that start with an ampersand for later use.
    else if (line.byteAt(0) === AMPERSAND || line.isBlank()) return;
    else if (!this.awaitsRestart) this.readEpochLine(line);
    else
      this.warn("skipped a line that depends on damaged Hatanaka data before it", line.lineNumber);
  }

  finish(): void {
    if (this.isOpen) this.warn(CUT_OFF_WARNING, this.epochLineNumber);
  }

  private restart(line: Line): void {
    if (this.isOpen) this.giveUp(line);
    this.awaitsRestart = false;
    this.linesToPass = 0;
    this.epochLine.end = 0;
    // With a gap in the numbers, no satellite continues its arcs.
    this.epochNumber++;
    this.readEpochLine(line);
  }

  private readEpochLine(line: Line): void {
    if (!line.terminated) {
      this.warn(CUT_OFF_WARNING, line.lineNumber);
      return;
    }
    const { epochLine } = this;
    this.applyChanges(line);
    const epoch = this.isVersion1
      ? parseRinex2EpochLine(epochLine)
      : parseRinex3EpochLine(epochLine);
    this.epochLineNumber = line.lineNumber;
    if (epoch && epoch.flag > EPOCH_FLAGS.powerFailure) {
      this.awaitsRestart = true;
      if (epoch.flag === EPOCH_FLAGS.cycleSlips) this.linesToPass = Number.POSITIVE_INFINITY;
      else this.context.startEvent(epoch);
    } else if (!epoch || Number.isNaN(epoch.seconds)) this.giveUp(line);
    else {
      this.context.epochs.begin(epoch, line.lineNumber);
      this.epochNumber++;
      this.satelliteCount = epoch.count;
      this.satelliteIndex = 0;
      this.awaitsClock = true;
    }
  }

  /** A blank leaves a character as it was, and an ampersand blanks it. */
  private applyChanges(changes: Line): void {
    const { epochLine } = this;
    const length = Math.min(changes.length, LONGEST_EPOCH_LINE_BYTES);
    if (length > epochLine.end) {
      epochLine.bytes.fill(SPACE, epochLine.end, length);
      epochLine.end = length;
    }
    for (let column = 0; column < length; column++) {
      const byte = changes.bytes[changes.start + column];
      if (byte !== SPACE) epochLine.bytes[column] = byte === AMPERSAND ? SPACE : byte;
    }
    epochLine.lineNumber = changes.lineNumber;
  }

  private readRecord(line: Line): void {
    const { epochs } = this.context;
    const record = epochs.recordAt(this.epochLine, this.satellitesColumn + 3 * this.satelliteIndex);
    if (!line.terminated && !(record && holdsAllCodeAndPhase(line, record))) return;
    if (record) {
      if (epochs.isInDoubt(record) && hasValue(line, record)) epochs.noteValue(record);
      if (record.values.length > 0 && !this.arcsOf(record).decode(line, record)) {
        this.giveUp(line);
        return;
      }
    }
    if (++this.satelliteIndex === this.satelliteCount) epochs.commit();
  }

  private arcsOf(record: SatelliteRecord): HatanakaArcs {
    let arcs = this.arcs.get(record);
    if (arcs?.layout !== record.layout) {
      arcs = new HatanakaArcs(record.layout, this.isVersion1);
      this.arcs.set(record, arcs);
    }
    if (arcs.epochNumber !== this.epochNumber - 1) arcs.reset();
    arcs.epochNumber = this.epochNumber;
    return arcs;
  }

  private giveUp(line: Line): void {
    this.warn("skipped an epoch whose Hatanaka data is damaged", line.lineNumber);
    this.awaitsRestart = true;
    this.awaitsClock = false;
    this.satelliteCount = 0;
  }

  private warn(reason: string, lineNumber: number): void {
    this.context.epochs.warnings.add(reason, lineNumber);
  }
}

/** A last line with no line end may have lost digits, which matters only in code and phase. */
function holdsAllCodeAndPhase(line: Line, record: SatelliteRecord): boolean {
  return line.raw().split(" ").length > record.layout.offeredFieldCount;
}

/** Without decoding: arcs that start at zero and stay there are how some files write "missing". */
function hasValue(line: Line, record: SatelliteRecord): boolean {
  const { bytes, end } = line;
  let field = 0;
  for (let at = line.start; at < end && field < record.layout.fieldCount; at++) {
    const byte = bytes[at];
    if (byte === SPACE) field++;
    else if (at + 1 < end && bytes[at + 1] === AMPERSAND)
      at += at + 2 < end && bytes[at + 2] === 48 ? 2 : 1;
    else if (record.seen || byte !== 48) return true;
  }
  return false;
}
