import type { Database } from "./tables";

export type Engine = "sqlite" | "postgresql";

/** Hands jobs that are ready to workers, highest priority first, inside a catalogue transaction. */
export interface JobQueue {
  offer(database: Database, jobs: { id: string; priority: number }[]): Promise<void>;
  /** The job may have been deleted since it was offered. */
  take(database: Database): Promise<string | undefined>;
}

/** An open write transaction. */
export interface Change {
  database: Database;
  queue: JobQueue;
  /** By the database's clock, which all machines share. */
  nowMs: number;
}

export interface Catalogue {
  engine: Engine;
  /** For reading. */
  database: Database;
  /** Writers take turns, across processes too, so a change sees nothing move under it. */
  write<Result>(change: (change: Change) => Promise<Result>): Promise<Result>;
  /** Reads one state of the catalogue, however long it takes, without holding up writers. */
  snapshot<Result>(read: (database: Database) => Promise<Result>): Promise<Result>;
  /** Whether the archive's tables exist yet. */
  isInitialised(database: Database): Promise<boolean>;
  close(): Promise<void>;
}
