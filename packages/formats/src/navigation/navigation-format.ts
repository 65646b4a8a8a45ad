import type { Ephemeris, KlobucharCoefficients, SatelliteId } from "@ionoscope/gnss";
import type { FileFormat, ParsedFile } from "../file-format";
import { NavigationParser } from "./navigation-parser";

export interface NavigationFile extends ParsedFile {
  kind: "navigation";
  version: number;
  ephemerides: Ephemeris[];
  klobuchar: KlobucharCoefficients[];
  /** Those with a record, sorted, whether or not it was used. */
  satellites: SatelliteId[];
  /** Ephemeris records as written, whether or not they were used, by system letter. */
  recordsPerSystem: Record<string, number>;
}

/** Type N, G (GLONASS) or H (SBAS); other letters only where the line says that it is navigation. */
const FIRST_LINE = /^(?: *\n)*.{20}(?:[NGH]|[A-Z].{0,30}NAV).*RINEX VERSION \/ TYPE/i;

export const navigationFormat: FileFormat<NavigationFile> = {
  kind: "navigation",
  recognise: (head) => FIRST_LINE.test(head),
  createParser: (name, options) => new NavigationParser(name, options),
};
