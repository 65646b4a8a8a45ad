import { InputError, startOfDay, type TimeWindow, windowsOver } from "@ionoscope/gnss";
import { DEFAULT_TRACK_SETTINGS, spanOfTracks } from "@ionoscope/ionosphere";
import {
  type LoadedNetwork,
  loadNetwork,
  type PipelineTasks,
  surveyInputs,
  type TaskRunner,
} from "@ionoscope/pipeline";
import type { SelectionOptions } from "../options/selection-options";
import { reporter } from "../terminal/reporter";
import { chooseRunner, type Effort } from "./choose-runner";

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
  effort: Effort = "heavy",
): Promise<Result> {
  const { from, to, stations, satellites, height, mask, interval } = options;
  const survey = await surveyInputs(paths, reporter);
  const runner = chooseRunner(survey, stations, effort);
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
