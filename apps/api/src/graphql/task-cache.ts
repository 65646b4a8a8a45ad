import { createHash } from "node:crypto";
import type { TaskRunner } from "@ionoscope/pipeline";
import { LRUCache } from "lru-cache";
import pLimit, { type LimitFunction } from "p-limit";
import type { ApiTasks } from "../tasks/api-tasks";
import { ApiError } from "./api-error";

export type TaskName = keyof ApiTasks;
export type TaskInput<Name extends TaskName> = Parameters<ApiTasks[Name]>[0];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<ApiTasks[Name]>>;

const CACHE_BYTES = 192 * 2 ** 20;
const TIMEOUT_MS = 10 * 60_000;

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

/** Anything with a `key` stands for content that the key is a hash of, so results never go stale. */
export function contentKey(value: unknown): string {
  const text = JSON.stringify(value, (_name, item) =>
    typeof item?.key === "string" ? `${item.key}#${item.index ?? ""}` : item,
  );
  return createHash("sha256").update(text).digest("base64url");
}

/** Runs each distinct task once for all clients, and keeps slow ones out of the map's way. */
export class TaskCache {
  private readonly results = new LRUCache<string, Promise<unknown>>({ maxSize: CACHE_BYTES });
  private readonly running = new Map<string, Promise<unknown>>();
  private readonly quickLane: Lane;
  private readonly slowLanes: Partial<Record<TaskName, Lane>>;

  constructor(runner: TaskRunner<ApiTasks>, backgroundRunner: TaskRunner<ApiTasks>) {
    this.quickLane = { runner, limit: pLimit(64), maxWaiting: 1000 };
    this.slowLanes = {
      fitStudy: { runner, limit: pLimit(1), maxWaiting: 16 },
      scoreStation: { runner: backgroundRunner, limit: pLimit(1), maxWaiting: 16 },
    };
  }

  known(key: string): Promise<unknown> | undefined {
    return this.results.get(key) ?? this.running.get(key);
  }

  run<Name extends TaskName>(key: string, name: Name, input: TaskInput<Name>): Promise<unknown> {
    const known = this.known(key);
    if (known) return known;
    const { runner, limit, maxWaiting } = this.slowLanes[name] ?? this.quickLane;
    if (limit.pendingCount >= maxWaiting) {
      return Promise.reject(new ApiError("BUSY", "The server is busy. Try again in a moment."));
    }
    const result = limit(async () => {
      const signal = AbortSignal.timeout(TIMEOUT_MS);
      try {
        return await runner.run(name, input, { signal });
      } catch (error) {
        if (!signal.aborted) throw error;
        throw new ApiError("LIMIT_EXCEEDED", "This took more than 10 minutes. Ask for less.");
      }
    });
    this.running.set(key, result);
    result.then(
      (value) => {
        this.running.delete(key);
        this.results.set(key, result, { size: 200 + estimateBytes(value) });
      },
      () => this.running.delete(key),
    );
    return result;
  }
}
