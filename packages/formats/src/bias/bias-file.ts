import { type CodeBias, InputError, type SatelliteId } from "@ionoscope/gnss";
import type { ParsedFile } from "../file-format";
import type { WarningLog } from "../warning-log";

export interface BiasFile extends ParsedFile {
  kind: "bias";
  biases: CodeBias[];
  /** Those with a record of their own, sorted, whether or not it was used. */
  satellites: SatelliteId[];
}

export function biasFileOf(
  name: string,
  biases: CodeBias[],
  satellites: Set<SatelliteId>,
  log: WarningLog,
): BiasFile {
  if (biases.length === 0 && satellites.size === 0) {
    throw new InputError("MALFORMED", "This bias file has no code biases. Download it again.", {
      file: name,
    });
  }
  return { kind: "bias", name, warnings: log.list(), biases, satellites: [...satellites].sort() };
}
