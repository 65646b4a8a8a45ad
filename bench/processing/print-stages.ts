import { readFileSync } from "node:fs";
import type { Profiler } from "node:inspector";
import { join } from "node:path";
import { median } from "../../test/support/figures";
import type { RealDay } from "./real-days";
import { costOf, ionoscope } from "./timed-process";

/** A sample belongs to the innermost of these functions on its stack. */
const STAGE_OF_FUNCTION: Record<string, string> = {
  loadFileCommands: "start-up",
  push: "reading files",
  finish: "reading files",
  chunksOf: "reading files",
  positionsM: "orbits",
  buildStationTracks: "tracks",
  fitWindow: "fits",
  "(garbage collector)": "garbage collection",
};

function stageMilliseconds({
  nodes,
  samples = [],
  timeDeltas = [],
}: Profiler.Profile): Map<string, number> {
  const stages = new Map<number, string>();
  // Parents come before their children.
  for (const { id, callFrame, children = [] } of nodes) {
    const stage = STAGE_OF_FUNCTION[callFrame.functionName] ?? stages.get(id) ?? "other";
    for (const node of [id, ...children]) stages.set(node, stage);
  }
  const totals = new Map<string, number>();
  samples.forEach((node, index) => {
    const stage = stages.get(node) as string;
    totals.set(stage, (totals.get(stage) ?? 0) + (timeDeltas[index + 1] ?? 0) / 1000);
  });
  return totals;
}

/** Where the main thread's time goes, from V8's sampling profiler. */
export function printStages(day: RealDay, scratch: string, runCount: number): void {
  const [node, ...args] = ionoscope("fit", ...day.paths, ...day.flags);
  const runs = Array.from({ length: runCount }, () => {
    costOf([node, "--cpu-prof", `--cpu-prof-dir=${scratch}`, "--cpu-prof-name=fit.json", ...args]);
    return stageMilliseconds(JSON.parse(readFileSync(join(scratch, "fit.json"), "utf8")));
  });
  const stages = [...new Set(Object.values(STAGE_OF_FUNCTION)), "other"];
  const medians = stages.map(
    (stage) => `${stage} ${median(runs.map((run) => run.get(stage) ?? 0)).toFixed(0)}`,
  );
  console.log(`  ms by stage: ${medians.join(", ")}`);
}
