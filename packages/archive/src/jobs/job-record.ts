import type { GpsSeconds } from "@ionoscope/gnss";

/**
 * In the order in which they follow from each other: read a file; build a station's tracks and
 * models of a day; fit the classical models to all stations; fit the day's kriging model.
 */
export type JobKind = "file" | "station" | "joint" | "kriging";

export type JobState = "queued" | "running" | "done" | "failed";

/** There is one job for each subject. Asking for the same work again queues the same job again. */
export interface JobRecord {
  id: string;
  networkId: string;
  kind: JobKind;
  state: JobState;
  fileId: string | null;
  fileName: string | null;
  stationCode: string | null;
  dayGps: GpsSeconds | null;
  attempts: number;
  /** Why the last attempt failed. Never holds a server path. */
  error: string | null;
  queuedAt: Date;
  startedAt: Date | null;
  finishedAt: Date | null;
}

export interface JobFilter {
  networkId?: string;
  states?: readonly JobState[];
  kinds?: readonly JobKind[];
}
