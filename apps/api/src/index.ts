export { createLogger } from "./http/create-logger";
export type { Basemap, ServerSettings } from "./http/server-settings";
export { type RunningServer, startServer } from "./http/start-server";
