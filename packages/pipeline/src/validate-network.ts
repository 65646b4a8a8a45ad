import type { LeaveOneOutOptions, LeftOutScore, StationTracks } from "@ionoscope/ionosphere";
import type { Reporter } from "./reporter";
import { mapLimited } from "./tasks/map-limited";
import type { PipelineTasks } from "./tasks/pipeline-tasks";
import { readyForTasks } from "./tasks/share-samples";
import type { TaskRunner } from "./tasks/task-runner";

export interface ValidationRequest {
  network: readonly StationTracks[];
  /** The codes of the stations to leave out, one at a time. */
  stations: readonly string[];
  options: LeaveOneOutOptions;
}

/** Scores each station against models of the others. */
export async function validateNetwork(
  request: ValidationRequest,
  runner: TaskRunner<PipelineTasks>,
  reporter: Reporter,
): Promise<LeftOutScore[]> {
  const { stations, options } = request;
  const network = readyForTasks(request.network, runner);
  const { kinds, windows, biases, ...others } = options;
  // Kriging takes far longer than the rest. With it first and apart, the threads finish together.
  const parts: LeaveOneOutOptions[] = [
    ...(kinds.includes("kriging") ? [{ kinds: ["kriging" as const], windows, biases }] : []),
    { kinds: kinds.filter((kind) => kind !== "kriging"), windows, ...others },
  ];
  const jobs = parts.flatMap((part) => stations.map((code) => ({ code, network, options: part })));
  let done = 0;
  const scores = await mapLimited(jobs, runner.threads, async (job) => {
    const ofJob = await runner.run("scoreLeftOut", job);
    reporter.progress("Leaving stations out", Math.floor(++done / parts.length), stations.length);
    return ofJob;
  });
  const models: LeftOutScore["model"][] = [...kinds, "gim", "klobuchar"];
  return scores
    .flat()
    .sort(
      (a, b) =>
        stations.indexOf(a.station) - stations.indexOf(b.station) ||
        models.indexOf(a.model) - models.indexOf(b.model),
    );
}
