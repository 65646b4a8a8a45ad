import { InputError, type InputErrorCode, type ReceiverDescription } from "@ionoscope/gnss";
import type { FileFormat, LineParser, ObservationOrigin, ReadOptions } from "../file-format";
import type { Line } from "../text/line";
import { WarningLog } from "../warning-log";
import { EpochCollector } from "./epoch-collector";
import { EPOCH_FLAGS, type EpochLine } from "./epoch-line";
import { HatanakaRecords } from "./hatanaka-records";
import type { ObservationFile } from "./observation-file";
import { headerLabel, ObservationHeader } from "./observation-header";
import type { RecordContext, RecordReader } from "./record-reader";
import { Rinex2Records } from "./rinex2-records";
import { Rinex3Records } from "./rinex3-records";

const FIRST_LINE = /^\s*\d[\d.]* +(?:O.{20,50}RINEX VERSION|COMPACT RINEX.{10,40}CRINEX VERS)/i;
const EPOCH_LINE_START = /^(?:> \d{4}|[ &][ \d]\d)(?: [ \d]\d){4} [ \d]{2}\.\d{7} {2}\d/;

class ObservationParser implements LineParser<ObservationFile>, RecordContext {
  readonly epochs: EpochCollector;
  private readonly warnings: WarningLog;
  private header: ObservationHeader;
  /** Undefined while a header is being read. */
  private records: RecordReader | undefined = undefined;
  private firstReceiver: ReceiverDescription | undefined = undefined;
  private eventLinesLeft = 0;
  private beforeEvent: ReceiverDescription | undefined = undefined;
  private eventFlag = 0;

  constructor(
    private readonly name: string,
    options: ReadOptions,
  ) {
    this.warnings = new WarningLog(name);
    this.header = new ObservationHeader(this.warnings);
    this.epochs = new EpochCollector(name, options, this.warnings, this.header);
  }

  feed(line: Line): void {
    if (!this.records) this.readHeaderLine(line);
    else if (this.eventLinesLeft > 0) this.readEventLine(line);
    else this.records.feed(line);
  }

  origin(): ObservationOrigin | undefined {
    const [receiver, startGps] = [this.firstReceiver, this.epochs.times.firstGps];
    return receiver && startGps !== undefined ? { receiver, startGps } : undefined;
  }

  finish(): ObservationFile {
    if (!this.firstReceiver) {
      throw this.error("MALFORMED", "The file ends inside its header. Fetch or copy it again.");
    }
    if (this.records && this.eventLinesLeft === 0) this.records.finish();
    else this.warnings.add("the file is cut off in header lines that follow its epochs");
    const content = this.epochs.finish();
    const warnings = this.warnings.list();
    if (!content) {
      const hint = warnings.length > 0 ? ` (${warnings[0]})` : "";
      throw this.error(
        "NO_OBSERVATIONS",
        `The file has a header but no whole epoch with observations${hint}.`,
      );
    }
    return {
      kind: "observation",
      name: this.name,
      version: this.header.version,
      ...content,
      warnings,
    };
  }

  startEvent({ flag, count }: EpochLine): void {
    this.beforeEvent = { ...this.header.receiver };
    this.eventFlag = flag;
    this.eventLinesLeft = count;
    if (flag === EPOCH_FLAGS.startsMoving) this.header.receiver.moving = true;
    if (flag === EPOCH_FLAGS.newSite) this.header.receiver.moving = false;
    if (count === 0) this.endEvent();
  }

  startsNextFile(line: Line): boolean {
    if (!headerLabel(line)?.label.includes("RINEX")) return false;
    this.records?.finish();
    this.records = undefined;
    this.header = new ObservationHeader(this.warnings);
    this.header.read(line);
    return true;
  }

  private readHeaderLine(line: Line): void {
    const { header } = this;
    header.read(line);
    if (header.ended) this.startRecords(line);
    else if (header.listsTypes && EPOCH_LINE_START.test(line.raw(0, 40)) && !headerLabel(line)) {
      this.warnings.add("the header has no END OF HEADER line", line.lineNumber);
      this.startRecords(line);
      this.feed(line);
    }
  }

  private startRecords(line: Line): void {
    const { header } = this;
    if (!(header.version >= 1 && header.version < 5)) {
      const stated = Number.isNaN(header.version) ? "no RINEX version" : `RINEX ${header.version}`;
      throw this.error(
        "MALFORMED",
        `The header states ${stated}; versions 2, 3 and 4 are read.`,
        line,
      );
    }
    if (!header.listsTypes) {
      const label = header.version < 3 ? "# / TYPES OF OBSERV" : "SYS / # / OBS TYPES";
      throw this.error(
        "MALFORMED",
        `The header has no "${label}" line, so the values have no meaning. Convert the receiver's file again.`,
        line,
      );
    }
    if (header.compactVersion !== undefined)
      this.records = new HatanakaRecords(this, header.version < 3);
    else
      this.records = header.version < 3 ? new Rinex2Records(this, header) : new Rinex3Records(this);
    this.firstReceiver ??= { ...header.receiver };
    this.epochs.follow(header);
  }

  private readEventLine(line: Line): void {
    // Tools that strip comments do not always correct the count.
    if (EPOCH_LINE_START.test(line.raw(0, 40)) && !headerLabel(line)) {
      this.warnings.add("an event has fewer lines than it announces", line.lineNumber);
      this.endEvent();
      this.feed(line);
      return;
    }
    this.header.read(line);
    if (--this.eventLinesLeft === 0) this.endEvent();
  }

  private endEvent(): void {
    const { receiver } = this.header;
    const isElsewhere =
      this.eventFlag === EPOCH_FLAGS.newSite &&
      this.beforeEvent?.markerName !== "" &&
      this.beforeEvent?.markerName !== receiver.markerName;
    // The position of the site before says nothing about a new one.
    if (isElsewhere && receiver.positionM === this.beforeEvent?.positionM)
      receiver.positionM = undefined;
    this.eventLinesLeft = 0;
    this.epochs.follow(this.header);
  }

  private error(code: InputErrorCode, reason: string, line?: Line): InputError {
    return new InputError(code, reason, { file: this.name, line: line?.lineNumber });
  }
}

/** RINEX 2, 3 and 4 observations, plain or Hatanaka-compressed. */
export const rinexObservationFormat: FileFormat<ObservationFile> = {
  kind: "observation",
  recognise: (head) => FIRST_LINE.test(head),
  createParser: (name, options) => new ObservationParser(name, options),
};
