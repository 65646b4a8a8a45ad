import { SECONDS_PER_DAY, secondsFromCalendar, type TimeWindow } from "@ionoscope/gnss";
import type { FileFormat, LineParser } from "../file-format";
import { stationCodeOf } from "../station-code-of";
import type { Line } from "../text/line";
import { readSatellite } from "../text/product-fields";
import { type BiasFile, BiasFileBuilder } from "./bias-file";

const TIME = /\b(\d\d|\d{4}):(\d{3}):(\d{5})\b/g;
/** Start, end, unit, value and sigma. Split at blanks, since drafts had shorter time fields. */
const RECORD_TAIL = /^ *(\S+ +\S+) +(\S+) +(\S+)(?: +(\S+))?/;
const TAIL_COLUMN = 34;
const MOST_REMEMBERED_SPANS = 1000;
const CODE = /^C\d[A-Z]$/;

/** Each `year:day:second` in the text. Undefined for zeros, which leave it open; NaN if impossible. */
function readTimes(text: string): (number | undefined)[] {
  return [...text.matchAll(TIME)].map((match) => {
    const [written, day, second] = match.slice(1).map(Number);
    if (written + day + second === 0) return undefined;
    if (day < 1 || day > 367 || second > SECONDS_PER_DAY) return Number.NaN;
    const year = written < 80 ? written + 2000 : written < 100 ? written + 1900 : written;
    // Some centres end a day at its last second, which would leave a gap before the next.
    return (
      secondsFromCalendar(year, 1, day) + (second === SECONDS_PER_DAY - 1 ? second + 1 : second)
    );
  });
}

const fortranNumber = (text: string): number => Number(text.replace(/d/i, "e"));

class BiasSinexParser implements LineParser<BiasFile> {
  /** By their text: thousands of records share a few. */
  private readonly spans = new Map<string, TimeWindow | "undated" | "bad">();
  private fileSpan: (number | undefined)[] = [];
  private inSolution = false;
  private lastLineNumber = 0;

  constructor(private readonly file: BiasFileBuilder) {}

  feed(line: Line): void {
    this.lastLineNumber = line.lineNumber;
    if (line.startsWith("%=BIA")) {
      this.fileSpan = readTimes(line.raw()).slice(1);
      this.spans.clear();
    } else if (line.startsWith("+BIAS/SOLUTION")) this.inSolution = true;
    else if (line.startsWith("-BIAS/SOLUTION")) this.inSolution = false;
    else if (this.inSolution && line.terminated && !line.startsWith("*") && !line.isBlank()) {
      const fault = this.readRecord(line);
      if (fault) this.file.log.add(`skipped ${fault}`, line.lineNumber);
    }
  }

  finish(): BiasFile {
    if (this.inSolution) {
      this.file.log.add(
        "the file is cut off; only its whole records are read",
        this.lastLineNumber,
      );
    }
    return this.file.build();
  }

  /** Returns what the record is, if it is of no use. */
  private readRecord(line: Line): string | undefined {
    const text = line.raw();
    const type = text.slice(1, 5).trim();
    const satellite = readSatellite(line, 11);
    const station = stationCodeOf(text.slice(15, 24)) || undefined;
    if (satellite && !station) this.file.satellites.add(satellite);
    if (type === "ISB") return "an ionosphere-free (ISB) bias, which is not needed";
    if (line.charAt(25) === "L") return "a phase bias, which is not needed";

    const system = satellite?.[0] ?? (text.slice(11, 12).trim() || line.charAt(6));
    const firstCode = text.slice(25, 29).trim();
    const secondCode = text.slice(30, 34).trim() || undefined;
    if (/^C\d$/.test(firstCode)) return "a bias whose codes name no tracking mode";
    const isDifference = type === "DSB" || type === "DCB";
    const tail = RECORD_TAIL.exec(text.slice(TAIL_COLUMN));
    const isReadable =
      (satellite || station) &&
      /[A-Z]/.test(system) &&
      CODE.test(firstCode) &&
      (isDifference ? CODE.test(secondCode ?? "") : type === "OSB" && !secondCode);
    if (!isReadable || !tail) return "a record that cannot be read";

    const [, times, unit, value, sigma = "0"] = tail;
    const biasNs = fortranNumber(value);
    const span = this.spanOf(times);
    if (unit !== "ns") return "a code bias that is not in ns";
    if (!Number.isFinite(biasNs)) return "a bias that is not a number";
    if (span === "bad") return "a bias with bad dates";
    const writtenSigmaNs = fortranNumber(sigma);
    const sigmaNs = Number.isFinite(writtenSigmaNs) ? writtenSigmaNs : 0;
    const validity = span === "undated" ? undefined : span;
    this.file.add(
      { system, satellite, station, firstCode, secondCode, biasNs, sigmaNs, validity },
      line.lineNumber,
    );
    return undefined;
  }

  /** An open end is taken from the file's own span. */
  private spanOf(text: string): TimeWindow | "undated" | "bad" {
    let span = this.spans.get(text);
    if (span) return span;
    const times = readTimes(text);
    const [startGps, endGps] = times.map((time, i) => time ?? this.fileSpan[i]);
    if (times.length !== 2) span = "bad";
    else if (startGps === undefined || endGps === undefined) span = "undated";
    else span = startGps <= endGps ? { startGps, endGps } : "bad";
    if (this.spans.size < MOST_REMEMBERED_SPANS) this.spans.set(text, span);
    return span;
  }
}

export const biasSinexFormat: FileFormat<BiasFile> = {
  kind: "bias",
  recognise: (head) => /^\s*%=BIA/.test(head),
  createParser: (name) => new BiasSinexParser(new BiasFileBuilder(name)),
};
