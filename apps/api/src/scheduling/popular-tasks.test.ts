import { expect, it } from "vitest";
import { PopularTasks } from "./popular-tasks";
import { TaskCache, taskKey } from "./task-cache";

const [previous, next, other] = ["a", "b", "c"].map((key) => ({ key, index: 0 }));
const columnsOf = (ref, lists) => ({ models: [{ ref }], lists });
const never = new AbortController().signal;

function setUp(run, longestWaitMs?) {
  const foreground = { threads: 1, run: () => Promise.reject(new Error("not prepared")) };
  const tasks = new TaskCache(foreground, { threads: 1, run });
  const popular = new PopularTasks(tasks, longestWaitMs);
  const ask = (input, times) => {
    for (let i = 0; i < times; i++)
      popular.note(taskKey("readColumns", input), "readColumns", input);
  };
  return { tasks, popular, ask };
}

it("computes for the next model what was asked of the previous one more than once", async () => {
  const computed = [];
  const { tasks, popular, ask } = setUp(async (_name, { lists }) => computed.push(lists));
  ask(columnsOf(previous, "twice"), 2);
  ask(columnsOf(previous, "often"), 9);
  ask(columnsOf(previous, "once"), 1);
  ask(columnsOf(other, "of another day"), 9);
  await popular.prepareForRefit(previous, next, never);
  expect(computed).toEqual(["often", "twice"]);
  expect(await tasks.run("readColumns", columnsOf(next, "twice"))).toBe(2);
});

it("does not fail the refit when a task fails", async () => {
  const { popular, ask } = setUp(() => Promise.reject(new Error("no memory")));
  ask(columnsOf(previous, "twice"), 2);
  await expect(popular.prepareForRefit(previous, next, never)).resolves.toBeUndefined();
});

it.each([
  ["its time is up", 1, () => never],
  ["the worker stops", 60_000, () => AbortSignal.timeout(1)],
])("holds a refit back only until %s", async (_name, longestWaitMs, signal) => {
  let started = 0;
  const { popular, ask } = setUp(() => new Promise(() => started++), longestWaitMs);
  ask(columnsOf(previous, "first"), 3);
  ask(columnsOf(previous, "second"), 2);
  await popular.prepareForRefit(previous, next, signal());
  expect(started).toBe(1);
});
