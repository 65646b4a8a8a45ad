export { createSimulation, type Simulation } from "./create-simulation";
export {
  HARBIN_CENTRE,
  HARBIN_DAY,
  HARBIN_NETWORK,
  HARBIN_STATIONS,
} from "./harbin/harbin-network";
export { HARBIN_STUDY, type PublishedFiguresTecu, type StudyPreset } from "./harbin/harbin-study";
export type { InjectedSlip } from "./receiver/draw-slip";
export { simulatedFiles } from "./simulated-files";
export type { SimulationSettings } from "./simulation-settings";
export { MOST_STATIONS, spreadStations } from "./spread-stations";
export { writeSimulation } from "./write-simulation";
