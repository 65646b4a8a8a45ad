import type {
  GnssSystem,
  GpsSeconds,
  InputProblem,
  ObservationCode,
  ReceiverDescription,
} from "@ionoscope/gnss";
import type { Limits } from "./limits";
import type { Line } from "./text/line";

export type FileKind = "observation" | "navigation" | "sp3" | "ionex" | "bias" | "stations";

export interface ReadOptions {
  /**
   * Picks the observables to keep from the code and phase that a header offers. With it,
   * constellations that are not modelled are skipped. Without it, all code and phase is kept.
   */
  selectObservables?(system: GnssSystem, offered: ObservationCode[]): ObservationCode[];
  /** Keeps the first epoch of each `samplingSlot`; loss of lock in between is carried forward. */
  intervalSeconds?: number;
  systems?: readonly GnssSystem[];
  limits?: Partial<Limits>;
}

/** What the result of every format has. */
export interface ParsedFile {
  kind: FileKind;
  /** The file, or `archive.zip/member`. */
  name: string;
  /** Each names its place. Skipped records are counted here, with their reasons. */
  warnings: string[];
}

export interface UnusableFile {
  kind: "unusable";
  name: string;
  problem: InputProblem;
  /** A README, checksums or other notes: to be passed over, not reported as a failure. */
  harmless: boolean;
}

/** Who recorded a file, as its header says, and its first epoch. */
export interface ObservationOrigin {
  receiver: ReceiverDescription;
  startGps: GpsSeconds;
}

/** Reads one file. Its methods throw `InputError` where the whole file is of no use. */
export interface LineParser<File extends ParsedFile> {
  /** `line` is reused for the next line: keep `line.copy()` if it is needed later. */
  feed(line: Line): void;
  finish(): File;
  /** Only for observations: undefined until enough lines have been fed. */
  origin?(): ObservationOrigin | undefined;
}

export interface FileFormat<File extends ParsedFile> {
  kind: File["kind"];
  /** `head` is the first 4 KiB or so, a character per byte, with `\n` line ends and no BOM. */
  recognise(head: string): boolean;
  createParser(name: string, options: ReadOptions): LineParser<File>;
}
