import { type Observations, samplingSlot, satelliteId } from "@ionoscope/gnss";
import type { ReadOptions } from "../file-format";
import { DEFAULT_LIMITS } from "../limits";
import { Ascii } from "../text/ascii";
import type { Line } from "../text/line";
import type { WarningLog } from "../warning-log";
import { EPOCH_FLAGS, type EpochLine } from "./epoch-line";
import { EpochTimes } from "./epoch-times";
import { MemoryBudget } from "./memory-budget";
import type { ObservationSummary } from "./observation-file";
import type { ObservationHeader } from "./observation-header";
import { recordLayout } from "./record-layout";
import { SatelliteRecord, type SystemState } from "./satellite-record";
import { SiteList } from "./site-list";

const NUMBERS_PER_SYSTEM = 100;
const DISORDER_WARNING =
  "time repeats or goes back; epochs are sorted, and of two equal the first is kept";

const emptyRecordList = (): (SatelliteRecord | undefined)[] =>
  new Array(26 * NUMBERS_PER_SYSTEM).fill(undefined);

/** Takes epochs from any of the record readers, thins them out, and keeps only whole ones. */
export class EpochCollector {
  /** The values of the open epoch will be kept, so they must be converted. */
  keeps = false;
  readonly times: EpochTimes;
  private readonly intervalSeconds: number;
  private hasValue = false;
  private timeGps = Number.NaN;
  private lineNumber = 0;
  private epochNumber = 0;
  private powerFailures = 0;
  private afterPowerFailure = false;
  private lastKeptGps = Number.NaN;
  private defaultLetter = 0;
  private layoutRevision = -1;
  private openCount = 0;
  private readonly open = emptyRecordList();
  /** By system letter and number. */
  private readonly records = emptyRecordList();
  private readonly systems = new Map<string, SystemState>();
  private readonly sites: SiteList;

  constructor(
    name: string,
    private readonly options: ReadOptions,
    readonly warnings: WarningLog,
    private header: ObservationHeader,
  ) {
    this.intervalSeconds = options.intervalSeconds ?? 0;
    const limitBytes = options.limits?.observationBytes ?? DEFAULT_LIMITS.observationBytes;
    const budget = new MemoryBudget(limitBytes, name);
    this.times = new EpochTimes(budget);
    this.sites = new SiteList(budget);
  }

  /** To be called after a header, and after each event that may have amended it. */
  follow(header: ObservationHeader): void {
    if (header !== this.header || header.layoutRevision !== this.layoutRevision) {
      for (const system of this.systems.values()) {
        const layout = recordLayout(system.letter, header, this.options);
        if (JSON.stringify(layout) !== JSON.stringify(system.layout)) system.layout = layout;
      }
    }
    this.header = header;
    this.layoutRevision = header.layoutRevision;
    this.defaultLetter = header.defaultSystem.charCodeAt(0);
    this.sites.moveTo(header.receiver);
  }

  begin(epoch: EpochLine, lineNumber: number): void {
    this.timeGps = this.header.gpsFromFileTime(epoch.seconds);
    this.lineNumber = lineNumber;
    this.keeps =
      this.timeGps === this.lastKeptGps ||
      this.slotOf(this.timeGps) !== this.slotOf(this.lastKeptGps);
    this.afterPowerFailure = epoch.flag === EPOCH_FLAGS.powerFailure;
    if (this.afterPowerFailure) this.powerFailures++;
    this.epochNumber++;
    this.hasValue = false;
    this.openCount = 0;
  }

  /** The satellite named at `column`; undefined, with a warning, if its values cannot be used. */
  recordAt(line: Line, column: number): SatelliteRecord | undefined {
    const letter =
      line.byteAt(column) === Ascii.Space ? this.defaultLetter : line.byteAt(column) & ~32;
    const tens = line.byteAt(column + 1) === Ascii.Space ? 0 : line.byteAt(column + 1) - Ascii.Zero;
    const units = line.byteAt(column + 2) - Ascii.Zero;
    const isLetter = letter >= Ascii.A && letter < Ascii.A + 26;
    if (!(isLetter && tens >= 0 && tens <= 9 && units >= 0 && units <= 9 && tens + units > 0)) {
      return this.skip("skipped a record that names no satellite", line);
    }
    const key = (letter - Ascii.A) * NUMBERS_PER_SYSTEM + 10 * tens + units;
    const record = this.records[key] ?? this.addRecord(key);
    if (record.layout !== record.system.layout) record.followLayout();
    if (record.layout.fieldCount === 0) {
      const { letter: system } = record.system;
      return this.skip(
        `skipped a record of system ${system}, for which the header has no types`,
        line,
      );
    }
    if (record.epochNumber === this.epochNumber) {
      return this.skip("skipped a satellite's second record in one epoch", line);
    }
    record.epochNumber = this.epochNumber;
    record.hasValue = false;
    this.open[this.openCount++] = record;
    return record;
  }

  /** Whether the summary still needs to know if this record has any value. */
  isInDoubt(record: SatelliteRecord): boolean {
    return !record.hasValue && !(record.seen && this.hasValue);
  }

  needs(record: SatelliteRecord): boolean {
    return record.values.length > 0 || this.isInDoubt(record);
  }

  noteValue(record: SatelliteRecord): void {
    record.hasValue = true;
    this.hasValue = true;
  }

  /** An epoch that is begun and not committed leaves no samples. */
  commit(): void {
    if (Number.isNaN(this.timeGps)) {
      this.warnings.add("skipped an epoch with an impossible date", this.lineNumber);
      return;
    }
    if (!this.hasValue) return;
    this.noteEpoch();
    for (let i = 0; i < this.openCount; i++) {
      const record = this.open[i] as SatelliteRecord;
      if (record.hasValue) record.seen = true;
      if (record.values.length === 0) continue;
      this.carryLossOfLock(record);
      if (this.keeps) this.sites.append(record, this.timeGps);
    }
  }

  finish(): { summary: ObservationSummary; observations: Observations[] } | undefined {
    if (this.times.count === 0) return undefined;
    const seen = this.records.filter((record): record is SatelliteRecord => !!record?.seen);
    const observables = Object.fromEntries(
      seen.map(({ system }) => [system.letter, system.layout.offered]),
    );
    if (observables.C && this.header.version < 3) {
      this.warnings.add("RINEX 2 does not define BeiDou; band 1, or else band 2, is taken as B1I");
    }
    const epochs = this.times.summarise(this.header.intervalSeconds);
    return {
      summary: { ...epochs, satellites: seen.map(({ satellite }) => satellite), observables },
      observations: this.sites.finish(
        this.times.isAscending ? undefined : (timeGps) => this.slotOf(timeGps),
      ),
    };
  }

  private noteEpoch(): void {
    if (!this.times.add(this.timeGps)) this.warnings.add(DISORDER_WARNING, this.lineNumber);
    if (this.keeps) this.lastKeptGps = this.timeGps;
    this.sites.noteEpoch();
  }

  /** What breaks the phase in a thinned-out epoch must show in the next sample that is kept. */
  private carryLossOfLock(record: SatelliteRecord): void {
    const { system, values, lostLock } = record;
    if (!this.keeps && system.lastEpochNumber !== this.epochNumber) system.thinnedEpochs++;
    system.lastEpochNumber = this.epochNumber;
    const isNew = record.thinnedEpochs < 0;
    const wasAbsent = record.thinnedEpochs < system.thinnedEpochs - (this.keeps ? 0 : 1);
    if (isNew ? this.afterPowerFailure : wasAbsent || record.powerFailures < this.powerFailures) {
      lostLock.fill(1);
    }
    record.thinnedEpochs = system.thinnedEpochs;
    record.powerFailures = this.powerFailures;
    if (this.keeps) return;
    for (let column = 0; column < values.length; column++) {
      if (Number.isNaN(values[column])) lostLock[column] = 1;
    }
  }

  private slotOf(timeGps: number): number {
    return this.intervalSeconds > 0 ? samplingSlot(timeGps, this.intervalSeconds) : timeGps;
  }

  private addRecord(key: number): SatelliteRecord {
    const letter = String.fromCharCode(Ascii.A + Math.floor(key / NUMBERS_PER_SYSTEM));
    const system = this.systems.get(letter) ?? {
      letter,
      layout: recordLayout(letter, this.header, this.options),
      thinnedEpochs: 0,
      lastEpochNumber: -1,
    };
    this.systems.set(letter, system);
    const record = new SatelliteRecord(satelliteId(letter, key % NUMBERS_PER_SYSTEM), system);
    this.records[key] = record;
    return record;
  }

  private skip(reason: string, line: Line): undefined {
    this.warnings.add(reason, line.lineNumber);
  }
}
