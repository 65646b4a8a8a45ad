import type { PreciseOrbitTable, SatelliteId } from "@ionoscope/gnss";
import type { FileFormat, ParsedFile } from "../file-format";
import { Sp3Parser } from "./sp3-parser";

export interface Sp3File extends ParsedFile {
  kind: "sp3";
  /** `a` to `d`. */
  version: string;
  /** The scale that the file is written in; the table is in GPS time. */
  timeSystem: string;
  /** Those with a record, sorted, whether or not their system was asked for. */
  satellites: SatelliteId[];
  table: PreciseOrbitTable;
  simulated: boolean;
}

export const sp3Format: FileFormat<Sp3File> = {
  kind: "sp3",
  recognise: (head) => /^\s*#[a-d ][PV ][ \d]{4} [^\n]*\n\s*##/.test(head),
  createParser: (name, options) => new Sp3Parser(name, options),
};
