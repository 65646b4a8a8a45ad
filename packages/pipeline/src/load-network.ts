import { type GnssSystem, InputError, type SatelliteId, type TimeWindow } from "@ionoscope/gnss";
import {
  type StationTracks,
  selectSamples,
  type TrackQuality,
  type TrackSettings,
} from "@ionoscope/ionosphere";
import { type Products, readProducts } from "./files/read-products";
import type { Reporter } from "./reporter";
import type { StationResult } from "./stations/build-station-tracks";
import { addToStation, type StationFiles, type Survey } from "./survey-inputs";
import { mapLimited } from "./tasks/map-limited";
import type { PipelineTasks } from "./tasks/pipeline-tasks";
import { share } from "./tasks/shared-value";
import type { TaskRunner } from "./tasks/task-runner";

export interface NetworkSelection {
  settings: TrackSettings;
  /** Either end may be infinite. */
  window?: TimeWindow;
  stations?: readonly string[];
  satellites?: readonly SatelliteId[];
  systems?: readonly GnssSystem[];
}

export interface LoadedNetwork {
  /** By station code. Each has at least one arc. */
  tracks: StationTracks[];
  /** The same stations, with the satellites that were not asked for too. */
  fullSkyTracks: StationTracks[];
  /** By station code, for stations without arcs too. */
  quality: Map<string, TrackQuality[]>;
  products: Products;
}

function checkStations({ stations }: Survey, asked: readonly string[] | undefined): void {
  if (stations.length === 0) {
    throw new InputError(
      "NO_OBSERVATIONS",
      "None of the inputs is a usable RINEX observation file.",
    );
  }
  const codes = stations.map(({ site }) => site.code).sort();
  const unknown = asked?.filter((code) => !codes.includes(code)) ?? [];
  if (unknown.length > 0) {
    throw new InputError(
      "BAD_VALUE",
      `The inputs have no station ${unknown.join(", ")}. They have ${codes.join(", ")}.`,
    );
  }
}

/** Reads the products and builds every station's tracks. A station that fails is reported and left out. */
export async function loadNetwork(
  survey: Survey,
  { settings, window, stations: askedCodes, satellites, systems }: NetworkSelection,
  runner: TaskRunner<PipelineTasks>,
  reporter: Reporter,
): Promise<LoadedNetwork> {
  checkStations(survey, askedCodes);
  const products = await readProducts(survey.productFiles, { systems });
  for (const warning of products.warnings) reporter.warn(warning);
  for (const problem of products.problems) reporter.problem(problem);

  const isThreaded = runner.threads > 1;
  const orbits = isThreaded ? share(products.orbits) : products.orbits;
  const task = isThreaded ? "buildSharedTracks" : "buildStationTracks";
  const results = new Map<string, StationResult>();
  const sourcesRead = new Map<StationFiles, number>();
  const build = async (station: StationFiles): Promise<void> => {
    const { site } = station;
    const sources = [...station.sources];
    const entry = products.stationEntries.findLast(({ code }) => code === site.code);
    try {
      const request = { site, sources, orbits, settings, entry, systems, window };
      results.set(site.code, await runner.run(task, request));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      reporter.problem(error.problem);
    }
    sourcesRead.set(station, sources.length);
    reporter.progress(
      "Reading stations",
      sourcesRead.size,
      askedCodes?.length ?? survey.stations.length,
    );
  };
  // A receiver that changes site in the middle of a file is only seen once the file has been read.
  for (;;) {
    const pending = survey.stations.filter(
      (station) =>
        (askedCodes?.includes(station.site.code) ?? true) &&
        sourcesRead.get(station) !== station.sources.length,
    );
    if (pending.length === 0) break;
    await mapLimited(pending, runner.threads, build);
    for (const { site, file } of pending.flatMap(
      (station) => results.get(station.site.code)?.otherSites ?? [],
    )) {
      addToStation(survey.stations, site, file, reporter);
    }
  }

  const network: LoadedNetwork = { tracks: [], fullSkyTracks: [], quality: new Map(), products };
  for (const [code, result] of [...results].sort(([a], [b]) => (a < b ? -1 : 1))) {
    for (const warning of result.warnings) reporter.warn(warning);
    for (const problem of result.problems) reporter.problem(problem);
    const tracks = satellites ? selectSamples(result.tracks, { satellites }) : result.tracks;
    if (tracks.arcs.length > 0) {
      network.tracks.push(tracks);
      network.fullSkyTracks.push(result.tracks);
    }
    network.quality.set(code, result.quality);
  }
  return network;
}
