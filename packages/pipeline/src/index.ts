export { describeFile, type FileDescription } from "./files/describe-file";
export { type FoundFile, findInputFiles } from "./files/find-input-files";
export type { InputFile } from "./files/input-file";
export { type Products, readProducts } from "./files/read-products";
export { fitNetwork, type NetworkFits } from "./fit-network";
export { type LoadedNetwork, loadNetwork, type NetworkSelection } from "./load-network";
export type { Reporter } from "./reporter";
export {
  buildStationTracks,
  type StationResult,
  type StationTracksRequest,
  TRACK_MARGIN_SECONDS,
} from "./stations/build-station-tracks";
export { noOrbitsReason } from "./stations/missing-data";
export { assignSite, type ProposedSite, type StationSite } from "./stations/station-site";
export { type Survey, surveyInputs } from "./survey-inputs";
export { mapLimited } from "./tasks/map-limited";
export { type PipelineTasks, pipelineTasks } from "./tasks/pipeline-tasks";
export { serveTasks } from "./tasks/serve-tasks";
export { createInlineRunner, type TaskRunner, type TaskTable } from "./tasks/task-runner";
export { createWorkerPool } from "./tasks/worker-pool";
export { validateNetwork } from "./validate-network";
