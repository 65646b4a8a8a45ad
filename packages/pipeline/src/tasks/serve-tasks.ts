import { InputError, type InputProblem } from "@ionoscope/gnss";
import type { TaskTable } from "./task-runner";

export interface TaskMessage {
  name: string;
  input: unknown;
}

/** Errors lose their class between threads, so an `InputError` travels as data. */
export type TaskReply = { result: unknown } | { problem: InputProblem };

/** The default export of a worker's entry file. */
export function serveTasks(tasks: TaskTable): (message: TaskMessage) => Promise<TaskReply> {
  return async ({ name, input }) => {
    try {
      return { result: await tasks[name](input as never) };
    } catch (error) {
      if (error instanceof InputError) return { problem: error.problem };
      throw error;
    }
  };
}
