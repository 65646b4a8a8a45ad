import type { GpsSeconds, ObservationCode, Observations, SatelliteId } from "@ionoscope/gnss";
import type { ParsedFile } from "../file-format";

/** Of the whole file, whatever was selected or thinned out. */
export interface ObservationSummary {
  /** Distinct times that have at least one value that is neither blank nor zero. */
  epochs: number;
  firstEpochGps: GpsSeconds;
  lastEpochGps: GpsSeconds;
  /** The median step between epochs; with only one epoch, what the header says. */
  intervalSeconds?: number;
  /** Sorted; of every constellation, modelled or not. */
  satellites: SatelliteId[];
  /** The code and phase that the header offers, by the system letter of those satellites. */
  observables: Record<string, ObservationCode[]>;
}

export interface ObservationFile extends ParsedFile {
  kind: "observation";
  /** Of RINEX, also where the file is Hatanaka-compressed. */
  version: number;
  summary: ObservationSummary;
  /** At least one; another each time that the marker, its position or its motion changes. */
  observations: Observations[];
}
