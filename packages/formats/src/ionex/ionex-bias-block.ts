import { type CodeBias, SYSTEM_NAMES, type TimeWindow } from "@ionoscope/gnss";
import { CLASSIC_CODES } from "../bias/classic-codes";
import { checkRecordCount } from "../record-limit";
import { stationCodeOf } from "../station-code-of";
import type { Line } from "../text/line";
import { readSatellite } from "../text/product-fields";
import type { WarningLog } from "../warning-log";

/** CODE's comments: `… for GPS    : C1W-C2W` and `… for BJFS 21601M001 (G): C1C-C2W`. */
const REFERENCE_COMMENT = /^Reference observables for (\S+)[^:(]*(?:\((\w)\))? *: *(C\d\w)-(C\d\w)/;

interface Entry extends Omit<CodeBias, "firstCode"> {
  lineNumber: number;
}

/** The header's differential code biases. They are P1-P2 unless a comment names other codes. */
export class IonexBiasBlock {
  private readonly entries: Entry[] = [];
  /** By system letter, or by system letter and station. */
  private readonly namedCodes = new Map<string, string[]>();

  constructor(
    private readonly name: string,
    private readonly log: WarningLog,
  ) {}

  readComment(text: string): void {
    const match = REFERENCE_COMMENT.exec(text);
    if (!match) return;
    const [, owner, stationSystem, ...codes] = match;
    const named = Object.entries(SYSTEM_NAMES).find(
      ([, name]) => name.toUpperCase() === owner.toUpperCase(),
    );
    if (stationSystem) this.namedCodes.set(stationSystem + stationCodeOf(owner), codes);
    else if (named) this.namedCodes.set(named[0], codes);
  }

  readSatellite(line: Line): void {
    const satellite = readSatellite(line, 3);
    this.add(line, 6, satellite ? { system: satellite[0], satellite } : undefined);
  }

  readStation(line: Line): void {
    const station = stationCodeOf(line.raw(6, 20));
    this.add(line, 26, station ? { system: line.raw(3, 1).trim() || "G", station } : undefined);
  }

  biases(validity: TimeWindow): CodeBias[] {
    return this.entries.flatMap(({ lineNumber, ...entry }) => {
      const classic = CLASSIC_CODES[entry.system];
      const [firstCode, secondCode] = this.namedCodes.get(entry.system + (entry.station ?? "")) ??
        this.namedCodes.get(entry.system) ?? [classic?.P1, classic?.P2];
      if (firstCode) return [{ ...entry, firstCode, secondCode, validity, product: this.name }];
      this.log.add(`skipped a bias of system ${entry.system}: no codes are named`, lineNumber);
      return [];
    });
  }

  private add(
    line: Line,
    column: number,
    owner: Pick<CodeBias, "system" | "satellite" | "station"> | undefined,
  ): void {
    const { lineNumber } = line;
    checkRecordCount("biases", this.entries.length + 1, this.name, lineNumber);
    const [biasNs, sigmaNs] = [line.number(column, 10), line.number(column + 10, 10) || 0];
    if (owner && !Number.isNaN(biasNs))
      this.entries.push({ ...owner, biasNs, sigmaNs, lineNumber });
    else this.log.add("skipped a bias that cannot be read", lineNumber);
  }
}
