import { availableParallelism } from "node:os";
import { InputError, startOfDay, type TimeWindow, windowsOver } from "@ionoscope/gnss";
import { DEFAULT_TRACK_SETTINGS, spanOfTracks } from "@ionoscope/ionosphere";
import {
  createInlineRunner,
  createWorkerPool,
  type LoadedNetwork,
  loadNetwork,
  type PipelineTasks,
  pipelineTasks,
  surveyInputs,
  type TaskRunner,
} from "@ionoscope/pipeline";
import type { SelectionOptions } from "../options/selection-options";
import { reporter } from "../terminal/reporter";
import { tuneForShortRun } from "./tune-for-short-run";

export interface Workbench extends LoadedNetwork {
  runner: TaskRunner<PipelineTasks>;
  /** The windows from the first sample to the last. */
  windows: TimeWindow[];
}

function windowsOf(
  data: TimeWindow,
  { from, to = Infinity, window }: SelectionOptions,
): TimeWindow[] {
  const originGps = from ?? startOfDay(data.startGps);
  const startGps = originGps + Math.floor((data.startGps - originGps) / window) * window;
  const endGps = originGps + Math.ceil((data.endGps - originGps) / window) * window;
  return windowsOver({ startGps, endGps: Math.min(to, endGps) }, window, originGps);
}

/** Reads the files into tracks and hands them to `work`, with threads to run tasks on. */
export async function withNetwork<Result>(
  paths: readonly string[],
  options: SelectionOptions,
  work: (workbench: Workbench) => Promise<Result>,
): Promise<Result> {
  const { from, to, stations, satellites, height, mask, interval } = options;
  const survey = await surveyInputs(paths, reporter);
  const threads = Math.min(availableParallelism(), stations?.length ?? survey.stations.length);
  if (survey.stations.length === 1) tuneForShortRun();
  const runner: TaskRunner<PipelineTasks> =
    threads > 1
      ? createWorkerPool(new URL("./pipeline-worker.js", import.meta.url), {
          threads,
          startAtOnce: true,
        })
      : createInlineRunner(pipelineTasks);
  try {
    const selection = {
      settings: {
        ...DEFAULT_TRACK_SETTINGS,
        shellHeightKm: height,
        maskDeg: mask,
        intervalSeconds: interval,
      },
      window:
        (from ?? to) === undefined
          ? undefined
          : { startGps: from ?? -Infinity, endGps: to ?? Infinity },
      stations,
      satellites,
      systems: options.systems,
    };
    const network = await loadNetwork(survey, selection, runner, reporter);
    const span = spanOfTracks(network.tracks);
    if (!span) {
      const among = satellites ? ` of ${satellites.join(", ")}` : "";
      throw new InputError("NO_OBSERVATIONS", `No station has usable samples${among}.`);
    }
    if (network.tracks.some(({ station }) => station.simulated))
      reporter.note("These results come from SIMULATED data.");
    return await work({ ...network, runner, windows: windowsOf(span, options) });
  } finally {
    await runner.close();
  }
}
