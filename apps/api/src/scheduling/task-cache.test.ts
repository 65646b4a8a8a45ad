import { expect, it, vi } from "vitest";
import { TaskCache } from "./task-cache";

/** A pool whose tasks end when the test says so. */
function heldPool() {
  const started = [];
  const runner = {
    threads: 3,
    run: (_name, input) => new Promise((finish, fail) => started.push({ input, finish, fail })),
  };
  const inputs = () => started.map(({ input }) => input);
  return { started, inputs, cache: new TaskCache(runner, runner) };
}

it("runs quick tasks while slow ones wait their turn", async () => {
  const { cache, started, inputs } = heldPool();
  for (const name of ["fit 1", "fit 2"]) cache.run("fitStudy", name, {}, "fits");
  cache.run("renderTile", "grid");
  await vi.waitFor(() => expect(inputs()).toEqual(["fit 1", "grid"]));
  started[0].finish();
  await vi.waitFor(() => expect(inputs()).toContain("fit 2"));
});

it("skips a task once every client that asked for it has left", async () => {
  const { cache, started, inputs } = heldPool();
  const run = (name, hasLeft) => cache.run("fitStudy", name, { hasLeft: () => hasLeft }, "fits");
  run("first", false);
  const abandoned = run("abandoned", true);
  run("shared", true);
  run("shared", false);
  await vi.waitFor(() => started[0].finish());
  await expect(abandoned).rejects.toThrow("left");
  await vi.waitFor(() => expect(inputs()).toEqual(["first", "shared"]));
});

it("says that it is busy when too many wait", async () => {
  const { cache } = heldPool();
  const results = Array.from({ length: 40 }, (_, i) => cache.run("fitStudy", i, {}, "fits"));
  await expect(Promise.race(results)).rejects.toMatchObject({ extensions: { code: "BUSY" } });
  await Promise.allSettled(results.slice(33));
});

it("keeps a result, and not a failure", async () => {
  const { cache, started } = heldPool();
  const failing = cache.run("renderTile", 1);
  await vi.waitFor(() => started[0].fail(new Error("no memory")));
  await expect(failing).rejects.toThrow("no memory");
  const retried = cache.run("renderTile", 1);
  await vi.waitFor(() => started[1].finish(42));
  expect([await retried, await cache.run("renderTile", 1)]).toEqual([42, 42]);
  expect(started).toHaveLength(2);
});
