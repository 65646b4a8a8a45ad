import {
  type Ephemeris,
  InputError,
  isGnssSystem,
  type KlobucharCoefficients,
  type SatelliteId,
  startOfDay,
} from "@ionoscope/gnss";
import type { LineParser, ReadOptions } from "../file-format";
import { checkRecordCount } from "../record-limit";
import type { Line } from "../text/line";
import { checkedSatellite, readEpochSeconds, readSatellite } from "../text/product-fields";
import { WarningLog } from "../warning-log";
import { decodeEphemeris, layoutOf, type NavigationRecord } from "./decode-ephemeris";
import type { NavigationFile } from "./navigation-format";
import { NavigationHeader } from "./navigation-header";

const FIELD_WIDTH = 19;
const MOST_LINES = 10;
const SHORT_YEAR_WIDTHS = [3, 3, 3, 3, 3, 5];
const LONG_YEAR_WIDTHS = [5, 3, 3, 3, 3, 3];
const OTHER_SYSTEMS: Record<string, string | undefined> = { S: "SBAS", I: "NavIC" };

interface OpenRecord extends NavigationRecord {
  /** Undefined for RINEX 4's ionosphere record. */
  layout: ReturnType<typeof layoutOf>;
  lineNumber: number;
  /** Where the first of a line's four fields starts. */
  indent: number;
}

export class NavigationParser implements LineParser<NavigationFile> {
  private readonly log: WarningLog;
  private readonly header = new NavigationHeader();
  private readonly ephemerides: Ephemeris[] = [];
  private readonly klobuchar: KlobucharCoefficients[] = [];
  private readonly satellites = new Set<SatelliteId>();
  private readonly recordsPerSystem: Record<string, number> = {};
  private readonly values = new Float64Array(4 * MOST_LINES - 1);
  /** Undefined within a record that is passed over. */
  private record: OpenRecord | undefined;
  private lastLineNumber = 0;

  constructor(
    private readonly name: string,
    private readonly options: ReadOptions,
  ) {
    this.log = new WarningLog(name);
  }

  feed(line: Line): void {
    this.lastLineNumber = line.lineNumber;
    if (line.startsWith("RINEX VERSION", 60)) {
      // Hourly files are often joined as they are, each with its header.
      this.endRecord();
      this.header.ended = false;
    }
    if (!this.header.ended) {
      this.header.read(line, this.name);
      return;
    }
    if (this.header.version >= 4) {
      if (line.startsWith(">")) this.startTypedRecord(line);
      else this.readLine(line);
      return;
    }
    if (!line.isBlank(0, 3)) this.startPlainRecord(line);
    this.readLine(line);
  }

  finish(): NavigationFile {
    this.endRecord();
    const { header, ephemerides } = this;
    if (this.satellites.size === 0 && this.klobuchar.length === 0) {
      const cause = header.ended ? "has a header but no ephemerides" : "ends inside its header";
      throw new InputError("MALFORMED", `This navigation file ${cause}. Get it again.`, {
        file: this.name,
        line: this.lastLineNumber,
      });
    }
    if (ephemerides.length > 0) {
      // The first record is often of the day before, or a stale one.
      const timesGps = Float64Array.from(ephemerides, (record) => record.referenceGps).sort();
      this.addKlobuchar(startOfDay(timesGps[timesGps.length >> 1]), header.alpha, header.beta);
    }
    return {
      kind: "navigation",
      name: this.name,
      warnings: this.log.list(),
      version: header.version,
      ephemerides,
      klobuchar: this.klobuchar,
      satellites: [...this.satellites].sort(),
      recordsPerSystem: this.recordsPerSystem,
    };
  }

  private startPlainRecord(line: Line): void {
    this.endRecord();
    const hasLetter = this.header.version >= 3 || line.charAt(0) >= "A";
    const satellite = hasLetter
      ? readSatellite(line, 0)
      : checkedSatellite(this.header.system, line.number(0, 2));
    this.startEphemeris(line, satellite, "", hasLetter ? 4 : 3);
  }

  /** `> EPH G01 LNAV` */
  private startTypedRecord(line: Line): void {
    this.endRecord();
    const type = line.raw(2, 3);
    const satellite = readSatellite(line, 6);
    const message = line.raw(10, 4).trim();
    if (type === "EPH") this.startEphemeris(line, satellite, message, 4);
    else if (type === "ION" && line.charAt(6) === "G") this.open(line, "G", undefined, 4);
    else if (["ION", "STO", "EOP"].includes(type)) {
      this.skip(line, "of time offsets, Earth rotation or another system's ionosphere: not needed");
    } else this.skip(line, `of the unknown type "${line.text(2, 3)}"`);
  }

  private startEphemeris(
    line: Line,
    satellite: SatelliteId | undefined,
    message: string,
    indent: number,
  ): void {
    if (!satellite) {
      this.skip(line, "that names no satellite");
      return;
    }
    const system = satellite[0];
    this.satellites.add(satellite);
    this.recordsPerSystem[system] = (this.recordsPerSystem[system] ?? 0) + 1;
    const wanted: readonly string[] | undefined = this.options.systems;
    if (wanted && !wanted.includes(system)) return;
    const layout = layoutOf(system, message);
    if (!isGnssSystem(system)) {
      this.skip(line, `of ${OTHER_SYSTEMS[system] ?? `system ${system}`}, which is not modelled`);
    } else if (layout) this.open(line, satellite, layout, indent);
    else this.skip(line, `of the unknown message type "${message}"`);
  }

  private open(
    { lineNumber }: Line,
    satellite: SatelliteId,
    layout: OpenRecord["layout"],
    indent: number,
  ): void {
    const values = this.values.fill(Number.NaN);
    const epochSeconds = Number.NaN;
    this.record = { satellite, epochSeconds, lines: 0, values, layout, lineNumber, indent };
  }

  private skip(line: Line, description: string): void {
    this.log.add(`skipped a record ${description}`, line.lineNumber);
  }

  private readLine(line: Line): void {
    const { record, values } = this;
    if (!record || line.isBlank()) return;
    const { indent, lines } = record;
    // A number that lost its end would still read as a number.
    const partial = (line.length - indent) % FIELD_WIDTH;
    if (!line.terminated && partial > 0 && !line.isBlank(line.length - partial)) return;
    if (lines === 0) {
      const widths = this.header.version >= 3 ? LONG_YEAR_WIDTHS : SHORT_YEAR_WIDTHS;
      record.epochSeconds = readEpochSeconds(line, indent - 1, widths);
    }
    record.lines++;
    if (lines >= MOST_LINES) return;
    for (let field = lines === 0 ? 1 : 0; field < 4; field++) {
      values[4 * lines + field - 1] = line.number(indent + field * FIELD_WIDTH, FIELD_WIDTH);
    }
  }

  private endRecord(): void {
    const { record, values } = this;
    if (!record) return;
    this.record = undefined;
    const count = this.ephemerides.length + this.klobuchar.length + 1;
    checkRecordCount("ephemerides", count, this.name, record.lineNumber);
    if (!record.layout) {
      const [alpha, beta] = [[...values.subarray(0, 4)], [...values.subarray(4, 8)]];
      this.addKlobuchar(record.epochSeconds, alpha, beta, record.lineNumber);
      return;
    }
    const decoded = decodeEphemeris(record, record.layout);
    if (typeof decoded === "string") {
      this.log.add(`skipped a record that ${decoded}`, record.lineNumber);
      return;
    }
    this.ephemerides.push(decoded);
    if (record.lines > record.layout.lines + 1) {
      this.log.add("skipped surplus lines after a record", record.lineNumber);
    }
  }

  private addKlobuchar(timeGps: number, alpha: number[], beta: number[], line?: number): void {
    const numbers = [...alpha, ...beta];
    // Receivers write zeros until they have heard the coefficients.
    if (numbers.every((value) => value === 0)) return;
    if (numbers.length === 8 && Number.isFinite(timeGps) && numbers.every(Number.isFinite)) {
      this.klobuchar.push({ timeGps, alpha, beta });
    } else this.log.add("skipped incomplete ionosphere coefficients", line);
  }
}
