import type { FileKind } from "@ionoscope/formats";
import type { ModelKind } from "@ionoscope/ionosphere";
import type { Kysely } from "kysely";
import type { JobKind } from "../jobs/job-record";

// Only text and numbers, which SQLite and PostgreSQL treat alike. Flags are 0 or 1.

export interface NetworkRow {
  id: string;
  name: string;
  settingsJson: string;
}

export interface StationRow {
  networkId: string;
  code: string;
  /** What the operator set; it wins over station lists. */
  givenName: string | null;
  givenPositionJson: string | null;
  /** The rest is kept up to date by `refreshStation`. */
  name: string;
  positionJson: string | null;
  /** The operator's or a list's, which `positionJson` follows unless it is overruled. */
  correctedPositionJson: string | null;
  simulated: number;
  firstDayGps: number | null;
  lastDayGps: number | null;
}

export interface FileRow {
  id: string;
  networkId: string;
  name: string;
  sha256: string;
  sizeBytes: number;
  /** Counts up in the order of adding. */
  sequence: number;
  addedMs: number;
  reading: "pending" | "read" | "failed" | "skipped";
  warningsJson: string;
  problemsJson: string;
}

/** One usable thing in a file. */
export interface PartRow {
  fileId: string;
  partIndex: number;
  networkId: string;
  name: string;
  kind: FileKind;
  simulated: number;
  startGps: number | null;
  endGps: number | null;
  firstDayGps: number | null;
  lastDayGps: number | null;
  /** Observations only: the name, code and place that the file claims, and the code it got. */
  markerName: string | null;
  claimedCode: string | null;
  positionJson: string | null;
  stationCode: string | null;
  /** Why its station's tracks were built without it. */
  refusal: string | null;
}

export interface ListedStationRow {
  fileId: string;
  networkId: string;
  code: string;
  name: string | null;
  positionJson: string | null;
}

export interface StationDayRow {
  networkId: string;
  dayGps: number;
  stationCode: string;
  state: "ready" | "waiting" | "failed";
  problemJson: string | null;
  warningsJson: string;
  qualityJson: string;
  /** Fingerprints of what the tracks and the models were made from. */
  tracksInputs: string | null;
  modelsInputs: string | null;
  tracksHash: string | null;
  /** Hashes of the samples that the kriging of the day before, and of the day after, reads. */
  headHash: string | null;
  tailHash: string | null;
  positionJson: string | null;
  /** The corrected position, if this day's pseudoranges ruled it out. */
  overruledPositionJson: string | null;
  startGps: number | null;
  endGps: number | null;
  sampleCount: number;
  satellites: string;
}

export interface DayRow {
  networkId: string;
  dayGps: number;
  startGps: number;
  endGps: number;
  stationCount: number;
  sampleCount: number;
  jointInputs: string | null;
  krigingInputs: string | null;
  activityJson: string;
}

export interface FitRow {
  id: string;
  networkId: string;
  dayGps: number;
  startGps: number;
  endGps: number;
  /** Empty for a joint fit. */
  stationCode: string;
  kind: ModelKind;
  summaryJson: string;
  /** All three are null for a refused fit. */
  revision: string | null;
  fileHash: string | null;
  fileIndex: number | null;
}

export interface JobRow {
  id: string;
  networkId: string;
  kind: JobKind;
  fileId: string | null;
  stationCode: string | null;
  dayGps: number | null;
  /** `held`: until the work before it is done. `offered`: in the queue. */
  state: "held" | "offered" | "running" | "done" | "failed";
  priority: number;
  /** Its inputs changed while it ran. */
  again: number;
  attempts: number;
  error: string | null;
  queuedMs: number;
  notBeforeMs: number;
  startedMs: number | null;
  finishedMs: number | null;
  /** Names one attempt. Only its holder may store a result. */
  lease: string | null;
  leaseEndMs: number | null;
  workerHost: string | null;
  workerPid: number | null;
}

export interface Tables {
  archiveFacts: { name: string; value: string };
  networks: NetworkRow;
  stations: StationRow;
  files: FileRow;
  parts: PartRow;
  listedStations: ListedStationRow;
  stationDays: StationDayRow;
  days: DayRow;
  fits: FitRow;
  jobs: JobRow;
  watchedFiles: { networkId: string; folder: string; path: string; signature: string };
  events: { id: number; createdMs: number; eventJson: string };
  unusedFiles: { area: string; hash: string; sinceMs: number };
}

export type Database = Kysely<Tables>;

/** Every table's primary key, with parents before their children. */
export const TABLE_KEYS: { [Table in keyof Tables]: (keyof Tables[Table] & string)[] } = {
  archiveFacts: ["name"],
  networks: ["id"],
  stations: ["networkId", "code"],
  files: ["id"],
  parts: ["fileId", "partIndex"],
  listedStations: ["fileId", "code"],
  stationDays: ["networkId", "dayGps", "stationCode"],
  days: ["networkId", "dayGps"],
  fits: ["id"],
  jobs: ["id"],
  watchedFiles: ["networkId", "folder", "path"],
  events: ["id"],
  unusedFiles: ["area", "hash"],
};
