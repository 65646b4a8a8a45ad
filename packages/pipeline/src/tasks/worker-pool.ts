import { availableParallelism } from "node:os";
import { InputError } from "@ionoscope/gnss";
import type { Piscina } from "piscina";
import type { TaskMessage, TaskReply } from "./serve-tasks";
import type { TaskRunner, TaskTable } from "./task-runner";

export interface WorkerPoolOptions {
  /** Default: one per core. */
  threads?: number;
  /** Lets the threads load while the caller prepares their work. Default: on first use. */
  startAtOnce?: boolean;
}

/** Runs tasks on threads of `workerUrl`, whose default export is `serveTasks(…)`. */
export function createWorkerPool<Tasks extends TaskTable>(
  workerUrl: URL,
  { threads = availableParallelism(), startAtOnce }: WorkerPoolOptions = {},
): TaskRunner<Tasks> {
  let started: Promise<Piscina<TaskMessage, TaskReply>> | undefined;
  const start = async (): Promise<Piscina<TaskMessage, TaskReply>> => {
    const { Piscina } = await import("piscina");
    return new Piscina({
      filename: workerUrl.href,
      minThreads: threads,
      maxThreads: threads,
    });
  };
  if (startAtOnce) started = start();
  return {
    async run(name, input, options) {
      started ??= start();
      const reply = await (await started).run({ name, input }, { signal: options?.signal });
      if ("result" in reply) return reply.result as never;
      throw new InputError(reply.problem.code, reply.problem.reason, reply.problem);
    },
    threads,
    close: async () => (await started)?.destroy(),
  };
}
