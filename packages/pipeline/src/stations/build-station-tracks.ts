import {
  GNSS_SYSTEMS,
  type GnssSystem,
  glonassChannelsOf,
  InputError,
  type OrbitData,
  SECONDS_PER_DAY,
  SECONDS_PER_HOUR,
  type StationEntry,
  SYSTEM_NAMES,
  type TimeWindow,
} from "@ionoscope/gnss";
import {
  buildTracks,
  type StationTracks,
  selectSamples,
  type TrackQuality,
  type TrackSettings,
} from "@ionoscope/ionosphere";
import type { InputFile } from "../files/input-file";
import { openShared, type SharedValue } from "../tasks/shared-value";
import { mergeObservations } from "./merge-observations";
import { lossWarnings, noArcsReason, noOrbitsReason, noPositionReason } from "./missing-data";
import { placeStation } from "./place-station";
import { readStationParts, type StationParts } from "./read-station-parts";
import { hasAnyOrbit, stationOrbits } from "./station-orbits";
import type { StationSite } from "./station-site";

/** Observations this far outside a window are read too, so that its arcs are levelled whole. */
export const TRACK_MARGIN_SECONDS = 10 * SECONDS_PER_HOUR;

export interface StationTracksRequest {
  site: StationSite;
  /** Their order does not matter, and they may hold other stations too. */
  sources: readonly InputFile[];
  orbits: OrbitData | SharedValue<OrbitData>;
  settings: TrackSettings;
  entry?: StationEntry;
  /** Default: all that have orbits. */
  systems?: readonly GnssSystem[];
  window?: TimeWindow;
}

export interface StationResult extends Pick<StationParts, "warnings" | "problems" | "otherSites"> {
  /** May have no arcs; then `warnings` says why. */
  tracks: StationTracks;
  quality: TrackQuality[];
}

const ALL_TIME: TimeWindow = { startGps: -Infinity, endGps: Infinity };

/** The constellations among `systems` that the station observes. Throws if there are none. */
function requireObservedSystems(
  { parts, problems, observedSystems }: StationParts,
  { site, sources, systems = GNSS_SYSTEMS }: StationTracksRequest,
): GnssSystem[] {
  const [problem] = problems;
  if (parts.length === 0 && problem) throw new InputError(problem.code, problem.reason, problem);
  const observed = systems.filter((system) => observedSystems.has(system));
  if (parts.length > 0 && observed.length > 0) return observed;
  const missing =
    parts.length === 0 ? site.code : systems.map((system) => SYSTEM_NAMES[system]).join(" or ");
  throw new InputError("NO_OBSERVATIONS", `It holds no observations of ${missing}.`, {
    file: parts[0]?.fileName ?? sources[0]?.name,
  });
}

/** From a station's files to its tracks. Throws `InputError` if the station cannot be used at all. */
export async function buildStationTracks(request: StationTracksRequest): Promise<StationResult> {
  const { site, sources, settings, entry, window = ALL_TIME, systems = GNSS_SYSTEMS } = request;
  const orbitData = "bytes" in request.orbits ? openShared(request.orbits) : request.orbits;
  const orbits = stationOrbits(orbitData);
  const usable = orbits.systems.filter((system) => systems.includes(system));
  const read = await readStationParts(site, sources, usable, settings.intervalSeconds);
  const observed = requireObservedSystems(read, request);
  const orbitless = observed.filter((system) => !usable.includes(system));
  const file = read.parts[0].fileName;

  const placed = placeStation(site.code, read.parts, entry?.position, orbits.source);
  const { position, parts } = placed;
  if (parts.length === 0)
    throw new InputError("UNUSABLE_STATION", placed.problems[0].reason, { file });
  const satellites = mergeObservations(parts, settings.intervalSeconds, {
    startGps: window.startGps - TRACK_MARGIN_SECONDS,
    endGps: window.endGps + TRACK_MARGIN_SECONDS,
  });
  const firstGps = Math.max(parts[0].firstGps, window.startGps);
  const isInWindow = parts.some(
    (part) => part.lastGps >= window.startGps && part.firstGps < window.endGps,
  );
  // Constellations without any orbit were not read, so they leave no satellites to check.
  const lacksOrbits =
    satellites.length > 0
      ? !hasAnyOrbit(satellites, orbits.source, window)
      : orbitless.length === observed.length;
  if (isInWindow && lacksOrbits)
    throw new InputError("NO_ORBITS", noOrbitsReason(firstGps), { file });
  if (!position) throw new InputError("UNUSABLE_STATION", noPositionReason(site.code), { file });

  const built = buildTracks({
    station: {
      code: site.code,
      name: entry?.name ?? (parts[0].receiver.markerName || site.code),
      ...position,
      simulated: parts.some(({ receiver }) => receiver.simulated),
    },
    satellites,
    glonassChannels: new Map([
      ...glonassChannelsOf(orbitData.broadcast, firstGps),
      ...parts.flatMap(({ receiver }) => [...receiver.glonassChannels]),
    ]),
    orbits: orbits.source,
    settings,
  });
  const tracks = selectSamples(built.tracks, { window });
  const quality = built.quality.filter(
    ({ dayGps }) => dayGps < window.endGps && dayGps + SECONDS_PER_DAY > window.startGps,
  );

  const warnings = [...read.warnings, ...placed.warnings];
  if (orbitless.length > 0) {
    const names = orbitless.map((system) => SYSTEM_NAMES[system]).join(", ");
    warnings.push(`${site.code}: ${names} left out for lack of orbits.`);
  }
  if (tracks.arcs.length > 0) warnings.push(...lossWarnings(site.code, quality));
  else if (isInWindow) warnings.push(`${file}: ${noArcsReason(quality, settings)}`);
  else warnings.push(`${site.code} has no observations in the time asked for.`);
  const problems = [...read.problems, ...placed.problems];
  return { tracks, quality, warnings, problems, otherSites: read.otherSites };
}
