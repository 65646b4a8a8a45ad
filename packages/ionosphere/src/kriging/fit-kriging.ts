import type { TimeWindow } from "@ionoscope/gnss";
import type { RefusedFit } from "../models/fitted-model";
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
  const byCode = new Map(tracks.map((station) => [station.station.code, station]));
  const used = stations.flatMap((code) => byCode.get(code) ?? []);
  const summary = fitSummary(solution, used, window);
  return {
    ...solution,
    ...summary,
    kind: "kriging",
    window,
    stations,
    simulated: used.some(({ station }) => station.simulated),
    dilution: null,
    warnings: [...solution.warnings, ...summary.warnings],
  };
}
