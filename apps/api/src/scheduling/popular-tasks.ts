import { once } from "node:events";
import type { ModelRef } from "@ionoscope/archive";
import { LRUCache } from "lru-cache";
import type { ModelSource } from "../tasks/model-fields";
import type { TaskCache, TaskInput, TaskName } from "./task-cache";

/** What the map asks for. */
const FOLLOWED_TASKS = ["evaluateGrids", "evaluateSeries", "readColumns"] as const;
type FollowedName = (typeof FOLLOWED_TASKS)[number];

const MEMORY_MS = 60_000;
const MOST_REMEMBERED = 200;
/** A new model is held back no longer than this. What is not ready by then is computed on request. */
const LONGEST_WAIT_MS = 15_000;

interface Demand {
  name: FollowedName;
  input: TaskInput<FollowedName> & { minus?: readonly ModelSource[] };
  count: number;
}

const isFollowed = (name: TaskName): name is FollowedName =>
  (FOLLOWED_TASKS as readonly string[]).includes(name);

/** Undefined if the input does not use the previous model. */
function refitted(
  input: Demand["input"],
  previous: ModelRef,
  next: ModelRef,
): Demand["input"] | undefined {
  const isPrevious = (source: ModelSource): boolean =>
    "ref" in source && source.ref.key === previous.key && source.ref.index === previous.index;
  const replaced = (sources?: readonly ModelSource[]): ModelSource[] | undefined =>
    sources?.map((source) => (isPrevious(source) ? { ...source, ref: next } : source));
  if (!input.models?.some(isPrevious) && !input.minus?.some(isPrevious)) return undefined;
  return { ...input, models: replaced(input.models), minus: replaced(input.minus) };
}

/**
 * Knows what several clients have lately asked for, and computes it for a refitted model before that
 * is stored. The previous one is the stored model until then, so nobody waits and nothing is stale.
 */
export class PopularTasks {
  private readonly demands = new LRUCache<string, Demand>({ max: MOST_REMEMBERED, ttl: MEMORY_MS });

  constructor(
    private readonly tasks: TaskCache,
    private readonly longestWaitMs = LONGEST_WAIT_MS,
  ) {}

  note(key: string, name: TaskName, input: unknown): void {
    if (!isFollowed(name)) return;
    const count = (this.demands.get(key)?.count ?? 0) + 1;
    this.demands.set(key, { name, input: input as Demand["input"], count });
  }

  /** Never fails: a client that asks for a failing task later gets the error itself. */
  async prepareForRefit(previous: ModelRef, next: ModelRef, signal: AbortSignal): Promise<void> {
    const over = new AbortController();
    const end = (): void => over.abort();
    const ended = once(over.signal, "abort");
    const timer = setTimeout(end, this.longestWaitMs);
    signal.addEventListener("abort", end, { signal: over.signal });

    const client = { hasLeft: (): boolean => signal.aborted || over.signal.aborted };
    const popular = [...this.demands.values()].filter(({ count }) => count > 1);
    const computeAll = async (): Promise<void> => {
      for (const { name, input } of popular.sort((a, b) => b.count - a.count)) {
        const wanted = !client.hasLeft() && refitted(input, previous, next);
        if (wanted) await this.tasks.run(name, wanted, client, "ahead").catch(() => {});
      }
    };
    computeAll().finally(end);
    await ended;
    clearTimeout(timer);
  }
}
