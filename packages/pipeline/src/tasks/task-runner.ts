/** Functions that take one argument of plain data and give plain data back. */
export type TaskTable = Record<string, (input: never) => unknown>;

/** Runs tasks, here or on other threads. An `InputError` comes back as one. */
export interface TaskRunner<Tasks extends TaskTable> {
  run<Name extends keyof Tasks & string>(
    name: Name,
    input: Parameters<Tasks[Name]>[0],
    options?: { signal?: AbortSignal },
  ): Promise<Awaited<ReturnType<Tasks[Name]>>>;
  /** How many tasks run at once. */
  readonly threads: number;
  close(): Promise<void>;
}

/** Runs tasks on the calling thread, which saves starting others when there is little to do. */
export function createInlineRunner<Tasks extends TaskTable>(tasks: Tasks): TaskRunner<Tasks> {
  return {
    async run(name, input, options) {
      options?.signal?.throwIfAborted();
      return (await tasks[name](input as never)) as never;
    },
    threads: 1,
    close: async () => {},
  };
}
