import type { TaskRunner } from "@ionoscope/pipeline";
import { LRUCache } from "lru-cache";
import pLimit, { type LimitFunction } from "p-limit";
import { ApiError } from "../graphql/api-error";
import type { ApiTasks } from "../tasks/api-tasks";
import { contentKey } from "./content-key";
import { type PartRunner, splitTasks } from "./split-tasks";

type Tasks = ApiTasks & typeof splitTasks;
export type TaskName = keyof Tasks;
export type TaskInput<Name extends TaskName> = Parameters<Tasks[Name]>[0];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<Tasks[Name]>>;

const CACHE_BYTES = 192 * 2 ** 20;
const TIMEOUT_MS = 10 * 60_000;

/** Each lane but the quick one runs one task at a time, and so never takes every thread. */
export type LaneName = "quick" | "fits" | "alongRays" | "background" | "ahead";

export interface Client {
  /** A task that nobody waits for any longer is not started. */
  hasLeft?(): boolean;
}

interface Lane {
  runner: TaskRunner<ApiTasks>;
  limit: LimitFunction;
  maxWaiting: number;
}

function estimateBytes(value: unknown): number {
  if (ArrayBuffer.isView(value)) return 100 + value.byteLength;
  if (typeof value === "string") return 16 + value.length;
  if (typeof value !== "object" || value === null) return 8;
  return Object.values(value).reduce<number>((sum, item) => sum + estimateBytes(item), 32);
}

export const taskKey = (name: TaskName, input: unknown): string => contentKey([name, input]);

const isSplit = (name: TaskName): name is keyof typeof splitTasks => name in splitTasks;

/** Runs each distinct task once for all clients, and keeps slow ones out of the map's way. */
export class TaskCache {
  private readonly results = new LRUCache<string, Promise<unknown>>({ maxSize: CACHE_BYTES });
  private readonly running = new Map<string, { result: Promise<unknown>; clients: Client[] }>();
  private readonly lanes: Record<LaneName, Lane>;

  constructor(runner: TaskRunner<ApiTasks>, backgroundRunner: TaskRunner<ApiTasks>) {
    this.lanes = {
      quick: { runner, limit: pLimit(runner.threads), maxWaiting: 1000 },
      fits: { runner, limit: pLimit(1), maxWaiting: 32 },
      alongRays: { runner, limit: pLimit(1), maxWaiting: 100 },
      background: { runner: backgroundRunner, limit: pLimit(1), maxWaiting: 32 },
      ahead: { runner: backgroundRunner, limit: pLimit(1), maxWaiting: 100 },
    };
  }

  /** The result, if it is cached or on its way. */
  known(key: string, client: Client): Promise<unknown> | undefined {
    const running = this.running.get(key);
    running?.clients.push(client);
    return running?.result ?? this.results.get(key);
  }

  run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    client: Client = {},
    lane: LaneName = "quick",
  ): Promise<TaskResult<Name>> {
    const key = taskKey(name, input);
    const result = this.known(key, client) ?? this.start(key, name, input, client, lane);
    return result as Promise<TaskResult<Name>>;
  }

  private start(
    key: string,
    name: TaskName,
    input: unknown,
    client: Client,
    lane: LaneName,
  ): Promise<unknown> {
    const clients = [client];
    const everyone = { hasLeft: (): boolean => clients.every(({ hasLeft }) => hasLeft?.()) };
    const result: Promise<unknown> = isSplit(name)
      ? splitTasks[name](input as never, this.partRunner(everyone, lane))
      : this.execute(name, input as never, everyone, lane);
    this.running.set(key, { result, clients });
    result.then(
      (value) => {
        this.running.delete(key);
        this.results.set(key, result, { size: 200 + estimateBytes(value) });
      },
      () => this.running.delete(key),
    );
    return result;
  }

  private partRunner(client: Client, lane: LaneName): PartRunner {
    return {
      cached: (name, input) => this.run(name, input as never, client, lane) as never,
      uncached: (name, input) => this.execute(name, input, client, lane) as never,
    };
  }

  private async execute<Name extends keyof ApiTasks>(
    name: Name,
    input: Parameters<ApiTasks[Name]>[0],
    client: Client,
    lane: LaneName,
  ): Promise<unknown> {
    const { runner, limit, maxWaiting } = this.lanes[lane];
    if (limit.pendingCount >= maxWaiting) {
      throw new ApiError("BUSY", "The server is busy. Try again in a moment.");
    }
    return limit(async () => {
      if (client.hasLeft?.())
        throw new ApiError("BUSY", "The client left before this was computed.");
      const timeout = new AbortController();
      const timer = setTimeout(() => timeout.abort(), TIMEOUT_MS);
      try {
        return await runner.run(name, input, { signal: timeout.signal });
      } catch (error) {
        if (!timeout.signal.aborted) throw error;
        throw new ApiError("LIMIT_EXCEEDED", "This took more than 10 minutes. Ask for less.");
      } finally {
        clearTimeout(timer);
      }
    });
  }
}
