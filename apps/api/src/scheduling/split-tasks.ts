import { type GpsSeconds, SECONDS_PER_DAY } from "@ionoscope/gnss";
import { groupBy, SUPPORT_REACH_SECONDS } from "@ionoscope/ionosphere";
import pLimit from "p-limit";
import type { ApiTasks } from "../tasks/api-tasks";
import { concatenate } from "../tasks/concatenate";
import type { GridQuery, GridValues } from "../tasks/evaluate-grids";
import type { QuantityInputs, SeriesQuery } from "../tasks/evaluate-quantity";
import { inputsAt } from "../tasks/inputs-at";

type RunTask = <Name extends keyof ApiTasks>(
  name: Name,
  input: Parameters<ApiTasks[Name]>[0],
) => Promise<Awaited<ReturnType<ApiTasks[Name]>>>;

export interface PartRunner {
  cached: RunTask;
  /** For an input that is too large to serve as a key. */
  uncached: RunTask;
}

/** With this length, only a day's first and last part depend on the days beside it. */
const PART_SECONDS = SUPPORT_REACH_SECONDS;
/** Longer series are cut into whole days, which keeps their parts few. */
const MOST_DAYS_IN_SHORT_PARTS = 2;
const PARTS_AT_A_TIME = 3;

/** Cut at fixed times, so that a series that has grown shares its earlier parts with the old one. */
function cutTimes(timesGps: readonly GpsSeconds[]): GpsSeconds[][] {
  const days = (timesGps[timesGps.length - 1] - timesGps[0]) / SECONDS_PER_DAY;
  const partSeconds = days > MOST_DAYS_IN_SHORT_PARTS ? SECONDS_PER_DAY : PART_SECONDS;
  return [...groupBy(timesGps, (timeGps) => Math.floor(timeGps / partSeconds)).values()];
}

function inParts(
  inputs: QuantityInputs,
  timesGps: readonly GpsSeconds[],
  evaluate: (part: QuantityInputs & { timesGps: GpsSeconds[] }) => Promise<Float64Array>,
): Promise<Float64Array[]> {
  const inTurn = pLimit(PARTS_AT_A_TIME);
  const parts = cutTimes(timesGps).map((part) =>
    inTurn(() => evaluate({ ...inputsAt(inputs, part), timesGps: part })),
  );
  return Promise.all(parts).finally(() => inTurn.clearQueue());
}

async function evaluateGrids(query: GridQuery, runner: PartRunner): Promise<GridValues> {
  const { layout, timesGps, tracks, ...inputs } = query;
  const atNodes = (wanted: QuantityInputs): Promise<Float64Array[]> =>
    inParts(wanted, timesGps, (part) => runner.cached("evaluateAtNodes", { ...part, layout }));
  const values = await atNodes(query.quantity === "roti" ? query : inputs);
  const support = await atNodes({ quantity: "support", tracks });
  return runner.uncached("assembleGrids", { layout, values, support });
}

async function evaluateSeries(query: SeriesQuery, runner: PartRunner): Promise<Float64Array> {
  const { place, timesGps } = query;
  return concatenate(
    await inParts(query, timesGps, (part) => runner.cached("evaluateAtPlace", { ...part, place })),
  );
}

/**
 * Tasks that run as many short ones, each cached under only the data that it depends on. New data
 * then costs only the parts that it bears on, and the threads share the work.
 */
export const splitTasks = { evaluateGrids, evaluateSeries };
