export { createSimulation } from "./create-simulation";
export { HARBIN_DAY, HARBIN_NETWORK, HARBIN_STATIONS } from "./harbin/harbin-network";
export { HARBIN_STUDY, type PublishedFiguresTecu, type StudyPreset } from "./harbin/harbin-study";
export { simulatedFiles } from "./simulated-files";
export { MOST_STATIONS, spreadStations } from "./spread-stations";
export { writeSimulation } from "./write-simulation";
