import {
  GPS_MINUS_BEIDOU_SECONDS,
  gpsFromUtc,
  InputError,
  LAGRANGE_NODES,
  LONGEST_ORBIT_INTERVAL_SECONDS,
  type SatelliteId,
} from "@ionoscope/gnss";
import type { LineParser, ReadOptions } from "../file-format";
import { DEFAULT_LIMITS } from "../limits";
import type { Line } from "../text/line";
import { readEpochSeconds, readSatellite } from "../text/product-fields";
import { WarningLog } from "../warning-log";
import { OrbitTableBuilder } from "./orbit-table-builder";
import type { Sp3File } from "./sp3-format";

const EPOCH_WIDTHS = [5, 3, 3, 3, 3, 12];
const POSITION_END = 46;
const CLOCK_END = 60;
const MISSING_FROM = 999_999;

const unchanged = (seconds: number): number => seconds;
const TO_GPS: Record<string, ((seconds: number) => number) | undefined> = {
  GPS: unchanged,
  GAL: unchanged,
  QZS: unchanged,
  IRN: unchanged,
  BDT: (seconds) => seconds + GPS_MINUS_BEIDOU_SECONDS,
  BDS: (seconds) => seconds + GPS_MINUS_BEIDOU_SECONDS,
  TAI: (seconds) => seconds - 19,
  UTC: gpsFromUtc,
  GLO: gpsFromUtc,
};

export class Sp3Parser implements LineParser<Sp3File> {
  private readonly log: WarningLog;
  private readonly builder: OrbitTableBuilder;
  /** Each with the number of epochs that there were at its latest record. */
  private readonly satellites = new Map<SatelliteId, number>();
  private version = "a";
  private timeSystem = "GPS";
  private statedEpochs = 0;
  private statedSatellites = 0;
  private statedIntervalSeconds = 0;
  private simulated = false;
  private ended = false;
  private inEpoch = false;
  private recordsInEpoch = 0;
  private recordsInEpochBefore: number | undefined;
  private lastLineNumber = 0;

  constructor(
    private readonly name: string,
    private readonly options: ReadOptions,
  ) {
    this.log = new WarningLog(name);
    const limitBytes = options.limits?.productBytes ?? DEFAULT_LIMITS.productBytes;
    this.builder = new OrbitTableBuilder(name, limitBytes);
  }

  feed(line: Line): void {
    const mark = line.charAt(0);
    this.lastLineNumber = line.lineNumber;
    if (mark === "P") this.readPosition(line);
    else if (mark === "*") this.readEpoch(line);
    else if (line.startsWith("EOF")) this.ended = true;
    // Velocities and correlations say nothing that the positions do not.
    else if (mark === "V" || line.startsWith("EP") || line.startsWith("EV")) return;
    else if ("#+%/".includes(mark)) this.readHeader(line);
    else if (!line.isBlank()) this.log.add("skipped a line that is not SP3", line.lineNumber);
  }

  finish(): Sp3File {
    const { epochsGps } = this.builder;
    const expectedRecords = this.recordsInEpochBefore ?? this.statedSatellites;
    if (!this.ended && this.inEpoch && this.recordsInEpoch < expectedRecords) {
      epochsGps.pop();
      this.log.add("the file is cut off; its last, partial epoch is left out", this.lastLineNumber);
    } else if (epochsGps.length < this.statedEpochs) {
      const cause = this.ended ? "the file holds" : "the file is cut off after";
      this.log.add(`${cause} ${epochsGps.length} of its ${this.statedEpochs} epochs`);
    }
    if (epochsGps.length === 0 || this.satellites.size === 0) {
      throw new InputError(
        "MALFORMED",
        "This SP3 file has no whole epoch of satellite positions. Download it again.",
        { file: this.name, line: this.lastLineNumber },
      );
    }

    const table = this.builder.build(this.statedIntervalSeconds);
    const repeated = epochsGps.length - table.epochsGps.length;
    if (repeated > 0) this.log.add(`skipped ${repeated} repeated epochs`);
    if (table.epochsGps.length < LAGRANGE_NODES) {
      this.log.add(`interpolation needs ${LAGRANGE_NODES} epochs, so alone it gives no orbits`);
    } else if (table.intervalSeconds > LONGEST_ORBIT_INTERVAL_SECONDS) {
      this.log.add(`epochs ${table.intervalSeconds} s apart are too sparse to give orbits`);
    }
    return {
      kind: "sp3",
      name: this.name,
      warnings: this.log.list(),
      version: this.version,
      timeSystem: this.timeSystem,
      satellites: [...this.satellites.keys()].sort(),
      table,
      simulated: this.simulated,
    };
  }

  private readHeader(line: Line): void {
    if (line.startsWith("##")) {
      this.statedIntervalSeconds = line.number(24, 14);
    } else if (line.startsWith("#")) {
      // Also the start of a second file that was appended to this one.
      this.version = line.raw(1, 1).trim() || "a";
      this.statedEpochs += line.number(32, 7) || 0;
      this.ended = false;
    } else if (line.startsWith("+ ")) {
      this.statedSatellites ||= line.number(2, 4);
    } else if (line.startsWith("%c")) {
      const stated = line.raw(9, 3).trim();
      if (stated === "ccc" || stated === "") return;
      if (TO_GPS[stated]) this.timeSystem = stated;
      else this.log.add(`took the unknown time system "${stated}" for GPS time`, line.lineNumber);
    } else if (line.startsWith("/*")) {
      this.simulated ||= line.raw(2).trimStart().startsWith("SIMULATED");
    }
  }

  private readEpoch(line: Line): void {
    const seconds = readEpochSeconds(line, 2, EPOCH_WIDTHS);
    if (this.inEpoch) this.recordsInEpochBefore = this.recordsInEpoch;
    this.recordsInEpoch = 0;
    this.inEpoch = !Number.isNaN(seconds);
    if (this.inEpoch) this.builder.addEpoch((TO_GPS[this.timeSystem] ?? unchanged)(seconds));
    else this.log.add("skipped an epoch with a bad date", line.lineNumber);
  }

  private readPosition(line: Line): void {
    const satellite = readSatellite(line, 1);
    if (!this.inEpoch || !satellite || line.length < POSITION_END) {
      const fault = this.inEpoch ? "is cut short or names no satellite" : "has no epoch";
      this.log.add(`skipped a position that ${fault}`, line.lineNumber);
      return;
    }
    // Where an epoch line is lost, its records must not replace those of the epoch before.
    if (this.satellites.get(satellite) === this.builder.epochsGps.length) {
      this.log.add("skipped a second position of a satellite in one epoch", line.lineNumber);
      return;
    }
    this.recordsInEpoch++;
    this.satellites.set(satellite, this.builder.epochsGps.length);
    const systems: readonly string[] | undefined = this.options.systems;
    if (systems && !systems.includes(satellite[0])) return;

    const xKm = line.number(4, 14);
    const yKm = line.number(18, 14);
    const zKm = line.number(32, 14);
    if (Number.isNaN(xKm + yKm + zKm)) {
      this.log.add("skipped a position that is not a number", line.lineNumber);
      return;
    }
    const isMissing = (xKm === 0 && yKm === 0 && zKm === 0) || Math.abs(xKm) >= MISSING_FROM;
    const toM = isMissing ? Number.NaN : 1000;
    const clockUs = line.length < CLOCK_END ? Number.NaN : line.number(POSITION_END, 14);
    const clockSeconds = Math.abs(clockUs) < MISSING_FROM ? clockUs / 1e6 : Number.NaN;
    this.builder.addRecord(satellite, xKm * toM, yKm * toM, zKm * toM, clockSeconds);
  }
}
