import { isDeepStrictEqual } from "node:util";
import {
  type Geodetic,
  InputError,
  type InputProblem,
  type SatelliteId,
  type TimeWindow,
} from "@ionoscope/gnss";
import {
  KRIGING_MARGIN_SECONDS,
  type StationTracks,
  satellitesOf,
  selectSamples,
  spanOfTracks,
  type TrackQuality,
  type TrackSettings,
} from "@ionoscope/ionosphere";
import { buildStationTracks, noOrbitsReason, type StationResult } from "@ionoscope/pipeline";
import type { StationDayRecord } from "../days/day-record";
import { dayWindow } from "../days/day-window";
import { sha256Of } from "../store/hashes";
import { loadProducts } from "../store/load-stored";
import { requireReadable } from "../store/require-readable";
import { encodeTracks } from "../store/tracks-file";
import type { TrackInputs } from "./track-inputs";

/** Yesterday's orbit file reaches some hours into today, which does not make today ready. */
const MOST_ORBITLESS_SHARE = 0.5;
const MOST_WARNINGS = 100;

export interface PackedTracks {
  bytes: Uint8Array;
  headHash: string | null;
  tailHash: string | null;
  position: Geodetic;
  /** The corrected position, if the pseudoranges ruled it out. */
  overruledPosition?: Geodetic;
  span: TimeWindow;
  sampleCount: number;
  satellites: SatelliteId[];
}

export interface BuiltStationDay
  extends Pick<StationDayRecord, "state" | "problem" | "warnings" | "quality"> {
  /** Files that were left out, while the others were used. */
  refusals: InputProblem[];
  tracks: PackedTracks | null;
}

async function build(inputs: TrackInputs, name: string): Promise<StationResult> {
  const { site, sources, settings, systems, correctedPosition: position } = inputs;
  const { orbits } = await loadProducts(inputs.orbits);
  const entry = { code: site.code, name, position };
  const window = dayWindow(inputs.dayGps);
  const result = await buildStationTracks({
    site,
    sources,
    orbits,
    settings,
    entry,
    systems,
    window,
  });
  requireReadable(result.problems);
  return result;
}

/** A day's tracks from the originals with other settings, such as a lower mask. Null if empty. */
export async function rebuildTracks(
  inputs: TrackInputs,
  changes: Partial<TrackSettings>,
): Promise<StationTracks | null> {
  const settings = { ...inputs.settings, ...changes };
  const { tracks } = await build({ ...inputs, settings }, inputs.stationName);
  return tracks.arcs.length > 0 ? tracks : null;
}

function pack(
  tracks: StationTracks,
  { dayGps, correctedPosition }: TrackInputs,
): PackedTracks | null {
  const { startGps, endGps } = dayWindow(dayGps);
  const span = spanOfTracks([tracks]);
  if (!span || tracks.arcs.length === 0) return null;
  const hashOf = (window: TimeWindow): string | null => {
    const part = selectSamples(tracks, { window });
    return part.arcs.length > 0 ? sha256Of(encodeTracks(part)).slice(0, 24) : null;
  };
  const { latitudeDeg, longitudeDeg, heightM } = tracks.station;
  const position = { latitudeDeg, longitudeDeg, heightM };
  return {
    bytes: encodeTracks(tracks),
    headHash: hashOf({ startGps, endGps: startGps + KRIGING_MARGIN_SECONDS }),
    tailHash: hashOf({ startGps: endGps - KRIGING_MARGIN_SECONDS, endGps }),
    position,
    overruledPosition: isDeepStrictEqual(position, correctedPosition)
      ? undefined
      : correctedPosition,
    span: { startGps: span.startGps, endGps: Math.min(span.endGps, endGps) },
    sampleCount: tracks.samples.timeGps.length,
    satellites: satellitesOf([tracks]),
  };
}

function lacksOrbits({ droppedSamples, observedSamples }: TrackQuality): boolean {
  return droppedSamples.noOrbit > MOST_ORBITLESS_SHARE * observedSamples;
}

/** Null if the files span the day but hold nothing of it. */
export async function buildStationDay(inputs: TrackInputs): Promise<BuiltStationDay | null> {
  let result: StationResult;
  try {
    // Named by its code, so that no stored file depends on what a station is called.
    result = await build(inputs, inputs.stationCode);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { problem } = error;
    requireReadable([problem]);
    const state = problem.code === "NO_ORBITS" ? "waiting" : "failed";
    return { state, problem, warnings: [], quality: [], refusals: [], tracks: null };
  }
  const { quality, warnings } = result;
  const refusals = result.problems.filter(({ code }) => code === "UNUSABLE_STATION");
  const tracks = pack(result.tracks, inputs);
  const day = { warnings: warnings.slice(-MOST_WARNINGS), quality, refusals, tracks };
  if (quality.length > 0 && quality.every(lacksOrbits)) {
    const reason = noOrbitsReason(inputs.dayGps);
    return { ...day, state: "waiting", problem: { code: "NO_ORBITS", reason } };
  }
  if (tracks) return { ...day, state: "ready", problem: null };
  if (quality.length === 0 && refusals.length === 0) return null;
  // The pipeline's last warning says why there are no arcs, after the name of a file.
  const why = day.warnings.pop() ?? "";
  const reason = why.slice(why.lastIndexOf(": ") + 1).trim();
  return { ...day, state: "failed", problem: { code: "UNUSABLE_STATION", reason } };
}
