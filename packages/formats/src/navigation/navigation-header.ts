import { InputError } from "@ionoscope/gnss";
import type { Line } from "../text/line";

/** RINEX 2 has one system a file, and its later extensions disagree on how to name it. */
function version2System(firstLine: string): string {
  if (/BEIDOU|BDS|COMPASS/.test(firstLine)) return "C";
  if (/GALILEO/.test(firstLine)) return "E";
  if (/QZS/.test(firstLine)) return "J";
  const type = firstLine[20];
  if (type === "N") return /^[REJCS]\b/.test(firstLine.slice(40)) ? firstLine[40] : "G";
  return { G: "R", H: "S", L: "E" }[type] ?? type;
}

const fourNumbers = (line: Line, column: number): number[] =>
  [0, 12, 24, 36].map((offset) => line.number(column + offset, 12));

export class NavigationHeader {
  version = 0;
  /** Of records that have no system letter. */
  system = "G";
  alpha: number[] = [];
  beta: number[] = [];
  ended = false;

  read(line: Line, name: string): void {
    const label = line.label();
    if (label === "END OF HEADER") this.ended = true;
    else if (label === "RINEX VERSION / TYPE") this.readVersion(line, name);
    else if (label === "ION ALPHA" && this.system === "G") this.alpha = fourNumbers(line, 2);
    else if (label === "ION BETA" && this.system === "G") this.beta = fourNumbers(line, 2);
    else if (label === "IONOSPHERIC CORR") {
      if (line.startsWith("GPSA")) this.alpha = fourNumbers(line, 5);
      if (line.startsWith("GPSB")) this.beta = fourNumbers(line, 5);
    }
  }

  private readVersion(line: Line, name: string): void {
    this.version = line.number(0, 9);
    if (!(this.version >= 1 && this.version < 5)) {
      throw new InputError(
        "MALFORMED",
        `"${line.text(0, 9)}" is not a RINEX version that can be read. Convert it to version 2, 3 or 4.`,
        { file: name, line: line.lineNumber },
      );
    }
    if (this.version < 3) this.system = version2System(line.raw(0, 60).toUpperCase());
  }
}
