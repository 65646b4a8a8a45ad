import type { SatelliteId, TimeWindow } from "@ionoscope/gnss";
import { type StationTracks, selectSamples } from "@ionoscope/ionosphere";
import { greatest } from "d3-array";
import type { Report } from "./report";
import { fitsOf } from "./scores";

const PASSES_PER_STATION = 6;
/** Arcs of one satellite with less than this between them are one pass. */
const PASS_GAP_SECONDS = 3600;

export interface Pass {
  satellite: SatelliteId;
  window: TimeWindow;
}

/** Of the satellites asked for, or else of those in the station's fits. */
export function passesAt(report: Report, tracks: StationTracks): Pass[] {
  const fitted = fitsOf(report, { station: tracks.station.code }).flatMap(
    ({ model }) => model.satellites,
  );
  return passesOf(selectSamples(tracks, { satellites: report.plottedSatellites ?? fitted }));
}

function passesOf(tracks: StationTracks): Pass[] {
  const passes: Pass[] = [];
  for (const arc of tracks.arcs) {
    const startGps = tracks.samples.timeGps[arc.firstRow];
    const endGps = tracks.samples.timeGps[arc.endRow - 1] + tracks.settings.intervalSeconds;
    const last = passes.at(-1);
    if (last?.satellite === arc.satellite && startGps - last.window.endGps < PASS_GAP_SECONDS) {
      last.window.endGps = endGps;
    } else {
      passes.push({ satellite: arc.satellite, window: { startGps, endGps } });
    }
  }
  return passes;
}

/** Splits the passes, in order of time, into equal groups and takes the longest of each. */
export function spreadOverTime(passes: Pass[]): Pass[] {
  if (passes.length <= PASSES_PER_STATION) return passes;
  const inOrder = passes.toSorted(
    (a, b) => a.window.startGps + a.window.endGps - b.window.startGps - b.window.endGps,
  );
  const edge = (group: number): number => Math.round((group * passes.length) / PASSES_PER_STATION);
  return Array.from({ length: PASSES_PER_STATION }, (_, group) =>
    greatest(
      inOrder.slice(edge(group), edge(group + 1)),
      ({ window }) => window.endGps - window.startGps,
    ),
  ).filter((pass) => pass !== undefined);
}

/** Another station's choice, where this one has all of it, so that their plots can be compared. */
export function samePasses(passes: Pass[], chosen: Pass[]): Pass[] | undefined {
  const same = chosen.flatMap(({ satellite, window }) => {
    const middleGps = (window.startGps + window.endGps) / 2;
    return passes.filter(
      (pass) =>
        pass.satellite === satellite &&
        pass.window.startGps <= middleGps &&
        middleGps < pass.window.endGps,
    );
  });
  return same.length === PASSES_PER_STATION ? same : undefined;
}
