import { SECONDS_PER_DAY, secondsFromCalendar, type TimeWindow } from "@ionoscope/gnss";
import type { FileFormat, LineParser } from "../file-format";
import { stationCodeOf } from "../station-code-of";
import type { Line } from "../text/line";
import { readSatellite } from "../text/product-fields";
import { type BiasFile, BiasFileBuilder } from "./bias-file";
import { CLASSIC_CODES } from "./classic-codes";

const HEADING = /^DIFFERENTIAL \((\w+)(?:-(\w+))?\) CODE BIASES/m;
const VALUE_COLUMN = 22;
const SIGMA_COLUMN = 35;
const RECORD_END = 47;

/** The format has no field for dates; CODE states them in the title, in three ways. */
function validityOf(title: string): TimeWindow | undefined {
  const monthly = /YEAR (\d{4}), MONTH (\d\d?)/.exec(title);
  if (monthly) {
    const [year, month] = monthly.slice(1).map(Number);
    return {
      startGps: secondsFromCalendar(year, month, 1),
      endGps: secondsFromCalendar(year, month + 1, 1),
    };
  }
  const ending = /\b(?:DAY |D)(\d{1,3}), (\d{4})/.exec(title);
  if (!ending) return undefined;
  const endGps = secondsFromCalendar(Number(ending[2]), 1, Number(ending[1]) + 1);
  const days = Number(/\b(\d{1,3})-DAY/.exec(title)?.[1] ?? 1);
  return { startGps: endGps - days * SECONDS_PER_DAY, endGps };
}

class CodeDcbParser implements LineParser<BiasFile> {
  private validity: TimeWindow | undefined;
  private pair: string[] = [];
  private inTable = false;

  constructor(private readonly file: BiasFileBuilder) {}

  feed(line: Line): void {
    if (line.isBlank()) return;
    const text = line.raw();
    const heading = HEADING.exec(text);
    // A title or heading after a table opens a second file that was appended to the first.
    const validity = validityOf(text);
    if (heading) this.pair = heading.slice(1).filter(Boolean);
    if (validity || line.startsWith("#SAT")) this.validity = validity;
    if (heading || validity || line.startsWith("#SAT")) this.inTable = false;
    else if (line.startsWith("***")) this.inTable = true;
    else if (this.inTable) this.readRecord(line);
  }

  finish(): BiasFile {
    if (this.file.biases.some((bias) => !bias.validity)) {
      this.file.log.add("the title gives no dates, so biases from dated files are preferred");
    }
    return this.file.build();
  }

  private readRecord(line: Line): void {
    const system = line.raw(0, 1).trim() || "G";
    const satellite = readSatellite(line, 0);
    const station = stationCodeOf(line.raw(6, 16)) || undefined;
    const biasNs = line.number(VALUE_COLUMN, SIGMA_COLUMN - VALUE_COLUMN);
    if (!line.terminated && line.length < RECORD_END) {
      this.file.log.add("the file is cut off; its last record is left out", line.lineNumber);
      return;
    }
    if (line.length < SIGMA_COLUMN || Number.isNaN(biasNs) || !(satellite || station)) {
      this.file.log.add("skipped a bias that cannot be read", line.lineNumber);
      return;
    }
    if (satellite && !station) this.file.satellites.add(satellite);
    const [firstCode, secondCode] = this.pair.map((code) => CLASSIC_CODES[system]?.[code]);
    if (!firstCode || !secondCode) {
      const reason = `skipped a ${this.pair.join("-")} bias of system ${system}: its codes are unknown`;
      this.file.log.add(reason, line.lineNumber);
      return;
    }
    const sigmaNs = line.number(SIGMA_COLUMN, RECORD_END - SIGMA_COLUMN) || 0;
    const { validity } = this;
    this.file.add(
      { system, satellite, station, firstCode, secondCode, biasNs, sigmaNs, validity },
      line.lineNumber,
    );
  }
}

/** The Bernese format in which CODE publishes P1-P2, P1-C1 and P2-C2. */
export const codeDcbFormat: FileFormat<BiasFile> = {
  kind: "bias",
  recognise: (head) => HEADING.test(head),
  createParser: (name) => new CodeDcbParser(new BiasFileBuilder(name)),
};
