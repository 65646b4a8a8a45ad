import type { LeaveOneOutOptions, LeftOutScore, StationTracks } from "@ionoscope/ionosphere";
import type { Reporter } from "./reporter";
import { mapLimited } from "./tasks/map-limited";
import type { PipelineTasks } from "./tasks/pipeline-tasks";
import type { TaskRunner } from "./tasks/task-runner";

export interface ValidationRequest {
  network: readonly StationTracks[];
  /** The codes of the stations to leave out, one at a time. */
  stations: readonly string[];
  options: LeaveOneOutOptions;
}

/** Scores each station against models of the others, a station to a thread. */
export async function validateNetwork(
  { network, stations, options }: ValidationRequest,
  runner: TaskRunner<PipelineTasks>,
  reporter: Reporter,
): Promise<LeftOutScore[]> {
  let done = 0;
  const scores = await mapLimited(stations, runner.threads, async (code) => {
    const ofStation = await runner.run("scoreLeftOut", { code, network, options });
    reporter.progress("Leaving stations out", ++done, stations.length);
    return ofStation;
  });
  return scores.flat();
}
