import { Ascii } from "../text/ascii";
import { Line } from "../text/line";
import {
  EPOCH_FLAGS,
  type EpochLine,
  parseRinex2EpochLine,
  parseRinex3EpochLine,
} from "./epoch-line";
import { HatanakaArcs } from "./hatanaka-arcs";
import { holdsAllCodeAndPhase, holdsValue, isClockLine } from "./hatanaka-lines";
import { CUT_OFF_WARNING, type RecordContext, type RecordReader } from "./record-reader";
import type { SatelliteRecord } from "./satellite-record";

const LONGEST_EPOCH_LINE_BYTES = 41 + 3 * 999;

/**
 * Compact RINEX 1 and 3: the changes to the epoch line, a clock line, and a line of differences for
 * each satellite. A line too few or too many shows only where the next epoch should start, so that
 * is when an epoch is committed. After a fault, reading resumes at an epoch line written in full.
 */
export class HatanakaRecords implements RecordReader {
  private readonly epochLine = new Line();
  private readonly arcs = new Map<SatelliteRecord, HatanakaArcs>();
  private readonly restartMark: number;
  private readonly satellitesColumn: number;
  private expects: "restart" | "epoch" | "clock" | "record" | "slips" = "restart";
  private nextEpoch: EpochLine = { seconds: 0, flag: 0, count: 0 };
  private awaitsCommit = false;
  /** Blank lines are an epoch repeated with no values, or just the end of a file. */
  private isBlankSoFar = false;
  private satelliteIndex = 0;
  private epochNumber = 0;

  constructor(
    private readonly context: RecordContext,
    private readonly isVersion1: boolean,
  ) {
    this.epochLine.bytes = new Uint8Array(LONGEST_EPOCH_LINE_BYTES);
    this.restartMark = isVersion1 ? Ascii.Ampersand : Ascii.GreaterThan;
    this.satellitesColumn = isVersion1 ? 32 : 41;
  }

  feed(line: Line): void {
    if (line.byteAt(63) >= Ascii.A && this.context.startsNextFile(line)) return;
    if (line.byteAt(0) === this.restartMark) this.restart(line);
    else if (this.expects === "record") this.readRecord(line);
    else this.readOtherLine(line);
  }

  finish(): void {
    if (this.isInEpoch()) this.warn(CUT_OFF_WARNING, this.epochLine.lineNumber);
    this.commit();
  }

  private isInEpoch(): boolean {
    return (this.expects === "clock" || this.expects === "record") && !this.isBlankSoFar;
  }

  private commit(): void {
    if (this.awaitsCommit) this.context.epochs.commit();
    this.awaitsCommit = false;
  }

  private restart(line: Line): void {
    if (this.isInEpoch()) this.giveUp(line);
    this.commit();
    this.epochLine.end = 0;
    // With a gap in the numbers, no satellite continues its arcs.
    this.epochNumber++;
    this.readEpochLine(line);
  }

  private readOtherLine(line: Line): void {
    // Version 3 reserves lines that start with an ampersand for later use.
    if (this.expects === "slips" || line.byteAt(0) === Ascii.Ampersand) return;
    if (this.expects === "clock") this.readClockLine(line);
    else if (this.expects === "epoch" && line.byteAt(0) !== Ascii.Space) this.giveUp(line);
    else if (this.expects === "epoch") this.readEpochLine(line);
    else if (!line.isBlank()) {
      this.warn("skipped a line that depends on damaged Hatanaka data before it", line.lineNumber);
    }
  }

  private readEpochLine(line: Line): void {
    const { epochLine } = this;
    this.applyChanges(line);
    this.isBlankSoFar = line.isBlank();
    this.expects = "clock";
    if (!line.terminated) return;
    const epoch = (this.isVersion1 ? parseRinex2EpochLine : parseRinex3EpochLine)(epochLine);
    if (epoch && epoch.flag > EPOCH_FLAGS.powerFailure) {
      this.commit();
      this.expects = epoch.flag === EPOCH_FLAGS.cycleSlips ? "slips" : "restart";
      if (this.expects === "restart") this.context.startEvent(epoch);
    } else if (!epoch || Number.isNaN(epoch.seconds)) this.giveUp(line);
    else this.nextEpoch = epoch;
  }

  private readClockLine(line: Line): void {
    if (!line.terminated) return;
    if (!isClockLine(line)) {
      this.giveUp(line);
      return;
    }
    this.commit();
    this.context.epochs.begin(this.nextEpoch, this.epochLine.lineNumber);
    this.epochNumber++;
    this.satelliteIndex = 0;
    this.expects = this.nextEpoch.count > 0 ? "record" : "epoch";
  }

  /** A blank leaves a character as it was, and an ampersand blanks it. */
  private applyChanges(changes: Line): void {
    const { epochLine } = this;
    const length = Math.min(changes.length, LONGEST_EPOCH_LINE_BYTES);
    if (length > epochLine.end) {
      epochLine.bytes.fill(Ascii.Space, epochLine.end, length);
      epochLine.end = length;
    }
    for (let column = 0; column < length; column++) {
      const byte = changes.bytes[changes.start + column];
      if (byte !== Ascii.Space)
        epochLine.bytes[column] = byte === Ascii.Ampersand ? Ascii.Space : byte;
    }
    epochLine.lineNumber = changes.lineNumber;
  }

  private readRecord(line: Line): void {
    const { epochs } = this.context;
    const record = epochs.recordAt(this.epochLine, this.satellitesColumn + 3 * this.satelliteIndex);
    this.isBlankSoFar &&= line.isBlank();
    if (!line.terminated && !(record && holdsAllCodeAndPhase(line, record))) return;
    if (record) {
      if (epochs.isInDoubt(record) && holdsValue(line, record)) epochs.noteValue(record);
      if (record.values.length > 0 && !this.arcsOf(record).decode(line, record)) {
        this.giveUp(line);
        return;
      }
    }
    if (++this.satelliteIndex < this.nextEpoch.count) return;
    this.awaitsCommit = true;
    this.expects = "epoch";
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
    this.expects = "restart";
    this.awaitsCommit = false;
  }

  private warn(reason: string, lineNumber: number): void {
    this.context.epochs.warnings.add(reason, lineNumber);
  }
}
