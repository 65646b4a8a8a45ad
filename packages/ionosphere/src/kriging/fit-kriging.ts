import type { TimeWindow } from "@ionoscope/gnss";
import type { RefusedFit } from "../models/fitted-model";
import { satellitesOf, selectSamples } from "../tracks/select-samples";
import type { StationTracks } from "../tracks/station-tracks";
import { fitSummary } from "./fit-summary";
import type { KrigingModel } from "./kriging-model";
import { type KrigingOptions, solveKriging } from "./solve-kriging";

/** One model of all stations. Tracks that reach beyond `window` make it meet its neighbours. */
export function fitKriging(
  tracks: readonly StationTracks[],
  window: TimeWindow,
  options: KrigingOptions = {},
): KrigingModel | RefusedFit {
  const solution = solveKriging(tracks, window, options);
  if ("refusal" in solution) return solution;
  const stations = solution.rays.map(({ station }) => station.code);
  const inside = stations
    .flatMap((code) => tracks.filter(({ station }) => station.code === code))
    .map((station) => selectSamples(station, { window }))
    .filter(({ arcs }) => arcs.length > 0);
  const summary = fitSummary(solution, inside);
  return {
    ...solution,
    ...summary,
    kind: "kriging",
    window,
    stations,
    satellites: satellitesOf(inside),
    simulated: inside.some(({ station }) => station.simulated),
    observations: inside.reduce((sum, { samples }) => sum + samples.timeGps.length, 0),
    dilution: null,
    warnings: [...solution.warnings, ...summary.warnings],
  };
}
