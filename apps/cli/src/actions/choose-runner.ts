import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import {
  createInlineRunner,
  createWorkerPool,
  type PipelineTasks,
  pipelineTasks,
  type Survey,
  type TaskRunner,
} from "@ionoscope/pipeline";
import { makeOptimisingCheaper } from "./make-optimising-cheaper";

/** Light work costs about as much as reading the files; heavy work, such as kriging, far more. */
export type Effort = "light" | "heavy";

/**
 * Each thread has to warm up on its own, which takes most of a second, while a lone thread has the
 * other cores compile for it. With less light work than this, one thread finishes first.
 */
const FEWEST_STATIONS_FOR_THREADS = 16;
const FEWEST_BYTES_FOR_THREADS = 100e6;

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
