export type {
  Archive,
  ArchiveLocation,
  WorkOptions,
} from "./archive";
export { ArchiveError } from "./archive-error";
export type { Page, PageRequest } from "./catalogue/page";
export type {
  ActivityRecord,
  DayRecord,
  StationDayFilter,
  StationDayRecord,
} from "./days/day-record";
export type { ModelsEvent } from "./events/models-event";
export * from "./files/file-record";
export * from "./jobs/job-record";
export type { ModelFilter, ModelRecord, RefusedFitRecord } from "./models/model-record";
export type { NetworkChanges, NetworkRecord, NetworkSettings } from "./networks/network-record";
export { openArchive } from "./open-archive";
export { requireArchive } from "./open-storage";
export { type ArchiveTasks, archiveTasks } from "./processing/archive-tasks";
export { rebuildTracks } from "./processing/build-station-day";
export type { TrackInputs } from "./processing/track-inputs";
export type { NewStation, StationChanges, StationRecord } from "./stations/station-record";
export { loadModel, loadNetworkTracks, loadProducts, loadTracks } from "./store/load-stored";
export type { ModelRef, ProductsRef, TracksRef } from "./store/stored-refs";
export { backUpArchive } from "./transfer/back-up-archive";
export type { CopyReport } from "./transfer/copy-stored-files";
export { moveToPostgresql } from "./transfer/move-to-postgresql";
export { restoreArchive } from "./transfer/restore-archive";
