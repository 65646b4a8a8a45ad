import type { GpsSeconds } from "@ionoscope/gnss";

/** Models that are new, or that differ from the ones that had their ids. */
export interface ModelsEvent {
  networkId: string;
  dayGps: GpsSeconds;
  modelIds: string[];
}
