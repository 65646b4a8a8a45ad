import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { setFlagsFromString } from "node:v8";
import {
  createInlineRunner,
  createWorkerPool,
  type PipelineTasks,
  pipelineTasks,
  type Survey,
  type TaskRunner,
} from "@ionoscope/pipeline";

/** Light work costs about as much as reading the files; heavy work, such as kriging, far more. */
export type Effort = "light" | "heavy";

/**
 * Each thread has to warm up on its own, which takes most of a second, while a lone thread has the
 * other cores compile for it. With less light work than this, one thread finishes first.
 */
const FEWEST_STATIONS_FOR_THREADS = 16;
const FEWEST_BYTES_FOR_THREADS = 100e6;

/** Optimising takes each thread a second or two. With less inlining, runs end about 7 % sooner. */
function makeOptimisingCheaper(): void {
  // Later versions of V8 have a cheap compiler of their own, and may not know these flags.
  if (!process.versions.v8.startsWith("11.")) return;
  // The build stores bytecode after a run, and V8 rejects bytecode made under other flags.
  if (process.env.IONOSCOPE_WARM_UP) return;
  setFlagsFromString("--max-inlined-bytecode-size=60");
  setFlagsFromString("--no-turbo-loop-peeling");
}

/** This thread or a pool, whichever will be quicker for the stations named by `codes`, or all. */
export function chooseRunner(
  survey: Survey,
  codes: readonly string[] | undefined,
  effort: Effort,
): TaskRunner<PipelineTasks> {
  const stations = survey.stations.filter(({ site }) => codes?.includes(site.code) ?? true);
  const paths = stations.flatMap(({ sources }) => sources.map(({ path }) => path));
  const bytes = paths.reduce(
    (sum, path) => sum + (statSync(path, { throwIfNoEntry: false })?.size ?? 0),
    0,
  );
  const isShort =
    effort === "light" &&
    stations.length < FEWEST_STATIONS_FOR_THREADS &&
    bytes < FEWEST_BYTES_FOR_THREADS;
  makeOptimisingCheaper();
  const threads = Math.min(availableParallelism(), stations.length);
  if (isShort || threads <= 1) return createInlineRunner(pipelineTasks);
  return createWorkerPool(new URL("./pipeline-worker.js", import.meta.url), {
    threads,
    startAtOnce: true,
  });
}
