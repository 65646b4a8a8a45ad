import type { LatLon, Station, TimeWindow } from "@ionoscope/gnss";
import { HARBIN_CENTRE, HARBIN_DAY, HARBIN_STATIONS } from "./harbin/harbin-network";
import type { ClockJumps } from "./receiver/receiver-clock";
import type { ThinShell } from "./truth/ionosphere";

export interface SimulationSettings {
  seed: number;
  span: TimeWindow;
  intervalSeconds: number;
  stations: readonly Station[];
  /** The travelling disturbances are laid out for this place and its local time. */
  centre: LatLon;
  /** Scales the disturbances: 0 for none, 1 for a quiet day, 10 for a storm. */
  disturbance: number;
  /** Receiver noise, multipath and the jitter of the satellite clocks. */
  noise: boolean;
  /** For each satellite in view. */
  slipsPerHour: number;
  clockJumps?: ClockJumps;
  /** Takes the place of the built-in ionosphere. */
  thinShell?: ThinShell;
}

/** The demo. */
export const HARBIN_SETTINGS: SimulationSettings = {
  seed: 1,
  span: HARBIN_DAY,
  intervalSeconds: 30,
  stations: HARBIN_STATIONS,
  centre: HARBIN_CENTRE,
  disturbance: 1,
  noise: true,
  slipsPerHour: 0.15,
};
