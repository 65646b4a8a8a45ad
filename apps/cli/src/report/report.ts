import type { SatelliteId, TimeWindow } from "@ionoscope/gnss";
import type {
  ClassicalKind,
  GimDifference,
  KrigingModel,
  LeftOutScore,
  StationTracks,
  Study,
  TecField,
} from "@ionoscope/ionosphere";
import type { StudyPreset } from "@ionoscope/simulator";

/** Everything that the page shows. */
export interface Report {
  title: string;
  /** `Ionoscope 1.2.3` */
  program: string;
  /** The command line that makes it again. */
  command: string;
  span: TimeWindow;
  kinds: readonly ClassicalKind[];
  /** Every station over the whole span, with the satellites that the fits left out. */
  tracks: StationTracks[];
  /** One for each window. */
  studies: Omit<Study, "tracks">[];
  /** One for each day, where kriging was asked for and not refused. */
  networkModels: KrigingModel[];
  /** Their differences from the global map. */
  networkGim: (GimDifference | null)[];
  leftOut: LeftOutScore[];
  gim?: TecField;
  preset?: StudyPreset;
  /** By default, a few long passes. */
  plottedSatellites?: readonly SatelliteId[];
  /** Inputs that were passed over or read in part, and parts of the study that could not be made. */
  notes: string[];
}

export const stationCodes = (report: Report): string[] =>
  report.tracks.map(({ station }) => station.code);

/** The stations were given different satellites. */
export function satellitesDiffer(report: Report): boolean {
  const { satellitesByStation } = report.studies[0].settings;
  return new Set(stationCodes(report).map((code) => satellitesByStation?.[code]?.join())).size > 1;
}

export const isSimulated = (report: Report): boolean =>
  report.tracks.some(({ station }) => station.simulated);
