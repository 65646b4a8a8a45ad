export { describeFile, type FileDescription } from "./files/describe-file";
export { type FoundFile, findInputFiles } from "./files/find-input-files";
export type { InputFile } from "./files/input-file";
export { type Products, readProducts } from "./files/read-products";
export { fitNetwork, type NetworkFits } from "./fit-network";
export { type LoadedNetwork, loadNetwork } from "./load-network";
export type { Reporter } from "./reporter";
export {
  buildStationTracks,
  type StationResult,
  TRACK_MARGIN_SECONDS,
} from "./stations/build-station-tracks";
export { noOrbitsReason } from "./stations/missing-data";
export { assignSite, compareClaims, type StationSite } from "./stations/station-site";
export { type Survey, surveyInputs } from "./survey-inputs";
export { type PipelineTasks, pipelineTasks } from "./tasks/pipeline-tasks";
export { serveTasks } from "./tasks/serve-tasks";
export { createInlineRunner, type TaskRunner } from "./tasks/task-runner";
export { createWorkerPool } from "./tasks/worker-pool";
export { validateNetwork } from "./validate-network";
