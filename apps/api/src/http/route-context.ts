import type { Archive } from "@ionoscope/archive";
import type { AccessControl } from "./access-control";
import type { RateLimiter } from "./rate-limiter";
import type { ServerSettings } from "./server-settings";

/** What every group of routes is given. */
export interface RouteContext {
  archive: Archive;
  settings: ServerSettings;
  access: AccessControl;
  limitRate: RateLimiter;
}
