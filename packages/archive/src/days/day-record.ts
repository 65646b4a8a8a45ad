import type { GpsSeconds, InputProblem, SatelliteId, TimeWindow } from "@ionoscope/gnss";
import type { HourlyActivity, TrackQuality } from "@ionoscope/ionosphere";
import type { TracksRef } from "../store/stored-refs";

/** A day on which at least one station has tracks. */
export interface DayRecord {
  networkId: string;
  dayGps: GpsSeconds;
  /** From the first sample to just past the last. */
  span: TimeWindow;
  stationCount: number;
  sampleCount: number;
}

export type ActivityRecord = HourlyActivity;

export interface StationDayFilter {
  /** Days that overlap it. */
  window?: Partial<TimeWindow>;
  stations?: readonly string[];
}

/** What came of one station's observations of one day. */
export interface StationDayRecord {
  networkId: string;
  stationCode: string;
  dayGps: GpsSeconds;
  /** `waiting`: for orbits. The part of the day that has orbits may have tracks already. */
  state: "ready" | "waiting" | "failed";
  /** Why it waits or has failed. */
  problem: InputProblem | null;
  warnings: string[];
  /** One for each constellation. */
  quality: TrackQuality[];
  tracks: TracksRef | null;
  /** From the first sample to just past the last; null without tracks. */
  span: TimeWindow | null;
  sampleCount: number;
  satellites: SatelliteId[];
}
