import { type SatelliteId, secondsFromCalendar, type TimeWindow } from "@ionoscope/gnss";
import { HARBIN_NETWORK } from "./harbin-network";

export type PublishedFiguresTecu = Record<
  "plane" | "quadratic" | "harmonic" | "polynomial",
  number
>;

/** A published study's set-up and results. Each station is fitted on its own. */
export interface StudyPreset {
  id: string;
  title: string;
  /** The id of the network that it applies to. */
  network: string;
  window: TimeWindow;
  satellitesByStation: Record<string, readonly SatelliteId[]>;
  published: {
    /** To be shown wherever the figures are. */
    credit: string;
    /** To be shown wherever they stand beside simulated ones. */
    caveat: string;
    internal: { station: string; m0Tecu: PublishedFiguresTecu }[];
    external: { from: string; to: string; surfaceRmsTecu: PublishedFiguresTecu }[];
  };
}

const WITH_G27 = ["G02", "G06", "G10", "G27", "G29"];
const WITH_G24 = ["G02", "G06", "G10", "G24", "G29"];

const figures = (
  plane: number,
  quadratic: number,
  harmonic: number,
  polynomial: number,
): PublishedFiguresTecu => ({ plane, quadratic, harmonic, polynomial });

export const HARBIN_STUDY: StudyPreset = {
  id: "harbin-2011",
  title: "The Harbin study (Li et al. 2011)",
  network: HARBIN_NETWORK.id,
  window: {
    startGps: secondsFromCalendar(2007, 9, 19, 16),
    endGps: secondsFromCalendar(2007, 9, 19, 20),
  },
  satellitesByStation: {
    DUIQ: WITH_G27,
    ACHE: WITH_G27,
    SHCH: WITH_G24,
    FANG: WITH_G24,
    HAXI: WITH_G24,
  },
  published: {
    credit: "Li Xiuhai et al., Bulletin of Surveying and Mapping 2011(5), 23-25",
    caveat:
      "The published figures come from real observations that are not public. The simulation has " +
      "the same sky but an invented ionosphere, so its figures do not reproduce them.",
    internal: [
      { station: "DUIQ", m0Tecu: figures(0.51, 0.39, 0.27, 0.26) },
      { station: "ACHE", m0Tecu: figures(0.51, 0.38, 0.27, 0.26) },
      { station: "SHCH", m0Tecu: figures(0.51, 0.33, 0.23, 0.25) },
      { station: "FANG", m0Tecu: figures(0.51, 0.33, 0.22, 0.24) },
      { station: "HAXI", m0Tecu: figures(0.51, 0.33, 0.22, 0.25) },
    ],
    external: [
      { from: "DUIQ", to: "HAXI", surfaceRmsTecu: figures(0.26, 1.59, 0.29, 3.77) },
      { from: "SHCH", to: "FANG", surfaceRmsTecu: figures(0.17, 0.27, 0.46, 0.11) },
    ],
  },
};
