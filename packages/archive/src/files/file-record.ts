import type { FileKind } from "@ionoscope/formats";
import type { InputProblem, TimeWindow } from "@ionoscope/gnss";

/** `waiting`: for orbits. `skipped`: harmless and of no use, such as a README. */
export type FileState = "queued" | "processing" | "waiting" | "done" | "failed" | "skipped";

/** One usable thing in a file. A zip may hold many. */
export interface FileContent {
  /** The file's name, or `a.zip/member`. */
  name: string;
  kind: FileKind;
  /** Null where the file does not say, as in a station list. */
  span: TimeWindow | null;
  /** Observations only. */
  stationCode: string | null;
  simulated: boolean;
}

export interface FileRecord {
  id: string;
  networkId: string;
  name: string;
  sha256: string;
  sizeBytes: number;
  addedAt: Date;
  state: FileState;
  contents: FileContent[];
  warnings: string[];
  /** Why it, or a part of it, has failed, waits or was skipped. Never holds a server path. */
  problems: InputProblem[];
}

export interface FileFilter {
  states?: readonly FileState[];
  kinds?: readonly FileKind[];
  stations?: readonly string[];
  /** Files whose content overlaps it. */
  window?: Partial<TimeWindow>;
}

/** `name` is only a label: folders in it are dropped, and it never becomes a path. */
export type NewFile =
  | { name: string; path: string }
  | { name: string; stream: AsyncIterable<Uint8Array>; maxBytes?: number };
