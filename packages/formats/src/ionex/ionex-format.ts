import type { CodeBias, TecMaps } from "@ionoscope/gnss";
import type { FileFormat, ParsedFile } from "../file-format";
import { IonexParser } from "./ionex-parser";

export interface IonexFile extends ParsedFile {
  kind: "ionex";
  version: number;
  /** Epochs are taken as GPS time: the leap seconds move a map by under 0.1°. */
  maps: TecMaps;
  biases: CodeBias[];
}

export const ionexFormat: FileFormat<IonexFile> = {
  kind: "ionex",
  recognise: (head) => /^\s*[^\n]*IONEX VERSION \/ TYPE/.test(head),
  createParser: (name, options) => new IonexParser(name, options),
};
