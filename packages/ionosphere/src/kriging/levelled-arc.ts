import { type SatelliteId, tecuPerNs } from "@ionoscope/gnss";
import type { StationTracks } from "../tracks/station-tracks";

/** Receiver biases wander by this much in a day, however long the arc. */
const BIAS_WANDER_TECU = 0.6;
/** Multipath makes code errors this far apart, and no closer, independent. */
const CODE_ERROR_SECONDS = 300;

/** What an arc's code says about its offset: that it is the sum of two biases, give or take. */
export interface LevelledArc {
  /** Indices into the model's stations, and into that station's arcs. */
  station: number;
  arc: number;
  satellite: SatelliteId;
  codes: string;
  glonassChannel?: number;
  tecuPerNs: number;
  levellingSigmaTecu: number;
  /** The satellite's bias, where a product has it. */
  published?: { biasNs: number; sigmaNs: number };
}

export function levelledArcsOf(
  { arcs, samples }: StationTracks,
  station: number,
  publishedFor: (satellite: SatelliteId, codes: string) => LevelledArc["published"],
): LevelledArc[] {
  return arcs.map((arc, index) => {
    const independent = 1 + (samples.timeGps[arc.endRow - 1] - arc.startGps) / CODE_ERROR_SECONDS;
    return {
      station,
      arc: index,
      satellite: arc.satellite,
      codes: arc.codes,
      glonassChannel: arc.glonassChannel,
      tecuPerNs: tecuPerNs(arc.firstHz, arc.secondHz),
      levellingSigmaTecu: Math.hypot(
        BIAS_WANDER_TECU,
        arc.levellingScatterTecu / Math.sqrt(independent),
      ),
      published: publishedFor(arc.satellite, arc.codes),
    };
  });
}
