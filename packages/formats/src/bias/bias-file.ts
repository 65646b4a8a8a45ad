import { type CodeBias, InputError, type SatelliteId } from "@ionoscope/gnss";
import type { ParsedFile } from "../file-format";
import { checkRecordCount } from "../record-limit";
import { WarningLog } from "../warning-log";

export interface BiasFile extends ParsedFile {
  kind: "bias";
  biases: CodeBias[];
  /** Those with a record of their own, sorted, whether or not it was used. */
  satellites: SatelliteId[];
}

/** Gathers what a bias file of any format holds. */
export class BiasFileBuilder {
  readonly log: WarningLog;
  readonly biases: CodeBias[] = [];
  readonly satellites = new Set<SatelliteId>();

  constructor(private readonly name: string) {
    this.log = new WarningLog(name);
  }

  add(bias: Omit<CodeBias, "product">, lineNumber: number): void {
    checkRecordCount("biases", this.biases.length + 1, this.name, lineNumber);
    // Field by field: a spread is slower, and a file may hold 600,000.
    const { system, satellite, station, firstCode, secondCode, biasNs, sigmaNs, validity } = bias;
    const product = this.name;
    this.biases.push({
      system,
      satellite,
      station,
      firstCode,
      secondCode,
      biasNs,
      sigmaNs,
      validity,
      product,
    });
  }

  build(): BiasFile {
    const { name, log, biases, satellites } = this;
    if (biases.length === 0 && satellites.size === 0) {
      throw new InputError("MALFORMED", "This bias file has no code biases. Download it again.", {
        file: name,
      });
    }
    return { kind: "bias", name, warnings: log.list(), biases, satellites: [...satellites].sort() };
  }
}
