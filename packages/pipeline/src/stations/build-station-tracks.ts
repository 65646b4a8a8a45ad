import {
  createOrbitSource,
  GNSS_SYSTEMS,
  type GnssSystem,
  glonassChannelsOf,
  InputError,
  type InputErrorCode,
  type OrbitData,
  type OrbitSource,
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
import { lossWarnings, noArcsReason, noOrbitsReason } from "./missing-data";
import { placeStation } from "./place-station";
import { readStationParts, type StationParts } from "./read-station-parts";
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

/** A source remembers its work, which the next station can use. */
const orbitSources = new WeakMap<OrbitData, OrbitSource>();

function systemsWithOrbits({ precise, broadcast }: OrbitData): GnssSystem[] {
  const satellites = [
    ...precise.flatMap((table) => [...table.satellites.keys()]),
    ...broadcast.map(({ satellite }) => satellite),
  ];
  const letters = new Set(satellites.map((satellite) => satellite[0]));
  return GNSS_SYSTEMS.filter((system) => letters.has(system));
}

/** From a station's files to its tracks. Throws `InputError` if the station cannot be used at all. */
export async function buildStationTracks(request: StationTracksRequest): Promise<StationResult> {
  const { site, sources, settings, entry, window, systems = GNSS_SYSTEMS } = request;
  const orbitData = "bytes" in request.orbits ? openShared(request.orbits) : request.orbits;
  const withOrbits = systemsWithOrbits(orbitData).filter((system) => systems.includes(system));
  const read = await readStationParts(site, sources, withOrbits, settings.intervalSeconds);
  const file = read.parts[0]?.fileName ?? sources[0]?.name;
  const failure = (code: InputErrorCode, reason: string): InputError =>
    new InputError(code, reason, { file });
  if (read.parts.length === 0) {
    const [problem] = read.problems;
    if (problem) throw new InputError(problem.code, problem.reason, problem);
    throw failure("NO_OBSERVATIONS", `It holds no observations of ${site.code}.`);
  }
  const wanted = systems.filter((system) => read.observedSystems.has(system));
  if (wanted.length === 0) {
    const names = systems.map((system) => SYSTEM_NAMES[system]).join(" or ");
    throw failure("NO_OBSERVATIONS", `It holds no observations of ${names}.`);
  }

  const orbits = orbitSources.get(orbitData) ?? createOrbitSource(orbitData);
  orbitSources.set(orbitData, orbits);
  const span = window && {
    startGps: window.startGps - TRACK_MARGIN_SECONDS,
    endGps: window.endGps + TRACK_MARGIN_SECONDS,
  };
  const { position, parts, warnings, problems } = placeStation(
    site.code,
    read.parts,
    entry?.position,
    orbits,
  );
  if (parts.length === 0) throw failure("UNUSABLE_STATION", problems[0].reason);
  const firstGps = Math.max(parts[0].firstGps, window?.startGps ?? -Infinity);
  const satellites = mergeObservations(parts, settings.intervalSeconds, span);
  const hasOrbit = satellites.some(({ satellite, timeGps }) => {
    const inWindow = timeGps.filter(
      (time) => time >= firstGps && time < (window?.endGps ?? Infinity),
    );
    return orbits.positionsM(satellite, inWindow).some(Number.isFinite);
  });
  const isObserved = parts.some(
    (part) => !window || (part.lastGps >= window.startGps && part.firstGps < window.endGps),
  );
  if (
    isObserved &&
    !hasOrbit &&
    (satellites.length > 0 || !wanted.some((system) => withOrbits.includes(system)))
  ) {
    throw failure("NO_ORBITS", noOrbitsReason(firstGps));
  }
  if (!position) {
    throw failure(
      "UNUSABLE_STATION",
      `The header has no position, and none could be solved from the pseudoranges. Give the position of ${site.code} in a station list (CSV).`,
    );
  }

  const simulated = parts.some(({ receiver }) => receiver.simulated);
  const built = buildTracks({
    station: {
      code: site.code,
      name: entry?.name ?? (parts[0].receiver.markerName || site.code),
      ...position,
      simulated,
    },
    satellites,
    glonassChannels: new Map([
      ...glonassChannelsOf(orbitData.broadcast, firstGps),
      ...parts.flatMap(({ receiver }) => [...receiver.glonassChannels]),
    ]),
    orbits,
    settings,
  });
  const tracks = window ? selectSamples(built.tracks, { window }) : built.tracks;
  const quality = built.quality.filter(
    ({ dayGps }) =>
      !window || (dayGps < window.endGps && dayGps + SECONDS_PER_DAY > window.startGps),
  );

  const orbitless = wanted
    .filter((system) => !withOrbits.includes(system))
    .map((system) => SYSTEM_NAMES[system]);
  if (orbitless.length > 0)
    warnings.push(`${site.code}: ${orbitless.join(", ")} left out for lack of orbits.`);
  if (tracks.arcs.length > 0) warnings.push(...lossWarnings(site.code, quality));
  else if (isObserved) warnings.push(`${file}: ${noArcsReason(quality, settings)}`);
  else warnings.push(`${site.code} has no observations in the time asked for.`);
  return {
    tracks,
    quality,
    warnings: [...read.warnings, ...warnings],
    problems: [...read.problems, ...problems],
    otherSites: read.otherSites,
  };
}
