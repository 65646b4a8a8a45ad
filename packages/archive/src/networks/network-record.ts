import type { GnssSystem, GpsSeconds } from "@ionoscope/gnss";

export interface NetworkSettings {
  shellHeightKm: number;
  maskDeg: number;
  /** The length of the classical models' windows, counted from 00:00. It divides a day. */
  windowSeconds: number;
  /** Null: all that have orbits. */
  systems: GnssSystem[] | null;
}

export interface NetworkRecord {
  id: string;
  name: string;
  /** True if any of its stations is simulated. */
  simulated: boolean;
  settings: NetworkSettings;
  /** The first and the last day that have tracks. */
  firstDayGps: GpsSeconds | null;
  lastDayGps: GpsSeconds | null;
}

/** What is left out stays as it is. */
export interface NetworkChanges {
  name?: string;
  /** New settings queue the network's days again. */
  settings?: Partial<NetworkSettings>;
}
