import type { FileKind } from "@ionoscope/formats";
import type { SatelliteId, TimeWindow } from "@ionoscope/gnss";
import type { Page, PageRequest } from "./catalogue/page";
import type {
  ActivityRecord,
  DayRecord,
  StationDayFilter,
  StationDayRecord,
} from "./days/day-record";
import type { ModelsEvent } from "./events/models-event";
import type { FileFilter, FileRecord, NewFile } from "./files/file-record";
import type { JobFilter, JobRecord, JobState } from "./jobs/job-record";
import type { ModelFilter, ModelRecord, RefusedFitRecord } from "./models/model-record";
import type { NetworkChanges, NetworkRecord } from "./networks/network-record";
import type { ArchiveRunner } from "./processing/archive-tasks";
import type { TrackInputs } from "./processing/track-inputs";
import type { NewStation, StationChanges, StationRecord } from "./stations/station-record";
import type { ModelRef, OriginalRef, ProductsRef } from "./store/stored-refs";

export interface ArchiveLocation {
  dataDir: string;
  /** Selects PostgreSQL. Without it, or empty, the catalogue is a SQLite file in `dataDir`. */
  databaseUrl?: string;
}

/** Shaped so that a pino logger fits. */
export interface ArchiveLogger {
  info(fields: object, message: string): void;
  warn(fields: object, message: string): void;
}

export interface WorkOptions {
  /** A pool whose worker file serves `archiveTasks`. The caller closes it. */
  runner: ArchiveRunner;
  /** Jobs at a time. Default: one for each thread of the pool. */
  concurrency?: number;
  /** Each network keeps this many days, counted back from its newest. Default: all. */
  retentionDays?: number;
  /** Awaited while `previous` is still the day's kriging model, so that `next` can be cached first. */
  beforeRefit?(previous: ModelRef, next: ModelRef, signal: AbortSignal): Promise<void>;
  logger?: ArchiveLogger;
}

export interface ProcessOptions extends WorkOptions {
  onProgress?(counts: Record<JobState, number>): void;
}

export interface WatchOptions {
  /** The pause between two listings of the folder. */
  pollSeconds?: number;
  /** A file is taken when its size and time have stood still for this long. */
  settleSeconds?: number;
  logger?: ArchiveLogger;
}

export interface BackgroundWork {
  stop(): Promise<void>;
}

/**
 * Any number of processes may have one archive open. Look-ups of something unknown give nothing;
 * changes to something unknown throw `ArchiveError`, and bad values throw `InputError`.
 */
export interface Archive {
  listNetworks(): Promise<NetworkRecord[]>;
  getNetwork(id: string): Promise<NetworkRecord | undefined>;
  createNetwork(id: string, details?: NetworkChanges): Promise<NetworkRecord>;
  /** Creates the network unless it exists; `details` apply only to a new one. */
  ensureNetwork(id: string, details?: NetworkChanges): Promise<NetworkRecord>;
  updateNetwork(id: string, changes: NetworkChanges): Promise<NetworkRecord>;
  deleteNetwork(id: string): Promise<void>;

  /** Ordered by network and code. */
  listStations(networkIds: readonly string[]): Promise<StationRecord[]>;
  createStation(networkId: string, station: NewStation): Promise<StationRecord>;
  updateStation(networkId: string, code: string, changes: StationChanges): Promise<StationRecord>;
  /** Deletes its observations too, and queues the joint models that it was part of. */
  deleteStation(networkId: string, code: string): Promise<void>;

  listDays(networkId: string, window?: Partial<TimeWindow>): Promise<DayRecord[]>;
  /** Tracks and quality, ordered by day and station. */
  listStationDays(networkId: string, filter?: StationDayFilter): Promise<StationDayRecord[]>;
  /** Those that have tracks on the days that overlap the window, sorted. */
  listSatellites(networkId: string, window?: Partial<TimeWindow>): Promise<SatelliteId[]>;
  /** The hours that overlap the window, in order. */
  listActivity(networkId: string, window: TimeWindow): Promise<ActivityRecord[]>;
  /** The orbit, map and bias files for a window, or only those of some kinds. */
  productsFor(
    networkId: string,
    window: TimeWindow,
    kinds?: readonly FileKind[],
  ): Promise<ProductsRef>;

  /** What each station's day is built from, for `rebuildTracks`. Ordered by day and station. */
  listTrackInputs(networkId: string, filter: StationDayFilter): Promise<TrackInputs[]>;

  listModels(networkId: string, filter: ModelFilter, page: PageRequest): Promise<Page<ModelRecord>>;
  /** Parallel to `ids`. */
  getModels(ids: readonly string[]): Promise<(ModelRecord | undefined)[]>;
  /** Single-station models only, by station code. */
  countModelsByStation(networkId: string, filter: ModelFilter): Promise<Map<string, number>>;
  listRefusedFits(
    networkId: string,
    filter: ModelFilter,
    page: PageRequest,
  ): Promise<Page<RefusedFitRecord>>;
  /** Tells of models stored from now on, by any process. The returned function ends it. */
  onModels(listener: (event: ModelsEvent) => void): Promise<() => void>;
  /** Grows whenever models are stored, without the delay of `onModels`. */
  latestEventId(): Promise<number>;

  /** Stores the files durably and queues them, all or none. Parallel to `files`. */
  addFiles(networkId: string, files: readonly NewFile[]): Promise<FileRecord[]>;
  /** Newest first. */
  listFiles(networkId: string, filter: FileFilter, page: PageRequest): Promise<Page<FileRecord>>;
  /** Parallel to `ids`. */
  getFiles(ids: readonly string[]): Promise<(FileRecord | undefined)[]>;
  getOriginal(fileId: string): Promise<OriginalRef | undefined>;
  /** What was built from the file is built again without it. */
  deleteFile(id: string): Promise<void>;
  watchFolder(networkId: string, folder: string, options?: WatchOptions): Promise<BackgroundWork>;

  /** Most recently queued first. */
  listJobs(filter: JobFilter, page: PageRequest): Promise<Page<JobRecord>>;
  countJobs(networkId?: string): Promise<Record<JobState, number>>;
  /** Rebuilds from the originals; the old results answer until then. Returns the jobs queued. */
  reprocess(networkId: string, filter?: StationDayFilter): Promise<number>;
  /** Runs jobs, retention and the collection of unused files until stopped. */
  startWorker(options: WorkOptions): BackgroundWork;
  /** Runs jobs, beside any other workers, until the network has none left. */
  processPending(networkId: string, options: ProcessOptions): Promise<void>;

  /** Throws unless the catalogue and the folder both answer. */
  checkHealth(): Promise<void>;
  /** Also stops the workers, watchers and listeners that were started from it. */
  close(): Promise<void>;
}
