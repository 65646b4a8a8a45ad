import type { Geodetic, GpsSeconds, Station } from "@ionoscope/gnss";

/** A station that has a position: from the operator, a station list or its observations. */
export interface StationRecord extends Station {
  networkId: string;
  /** The first and the last day that have tracks. */
  firstDayGps: GpsSeconds | null;
  lastDayGps: GpsSeconds | null;
}

/** What is left out stays as it is; null goes back to what the files say. */
export interface StationChanges {
  name?: string | null;
  /** A new position queues the station's days again. */
  position?: Geodetic | null;
}

export interface NewStation {
  code: string;
  name?: string;
  position: Geodetic;
}
