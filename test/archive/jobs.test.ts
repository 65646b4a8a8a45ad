import { once } from "node:events";
import { loadModel } from "@ionoscope/archive";
import { expect, it, onTestFinished } from "vitest";
import { TIME_LIMITS_SECONDS } from "../../packages/archive/src/jobs/time-limit";
import { describeOnBothDatabases } from "../support/postgres";
import {
  ALL,
  asFiles,
  at,
  fileStates,
  ingest,
  open,
  PATIENTLY,
  recordingRunner,
  resultsOf,
  rewrite,
  simulate,
  written,
} from "./support/archives";

/** A runner whose first `name` task stands still until it is released or aborted. */
function stalledAt(name) {
  const [reached, released] = [new AbortController(), new AbortController()];
  const runner = recordingRunner(async (task, _, { signal }) => {
    if (task !== name || reached.signal.aborted) return;
    reached.abort();
    await Promise.race([once(released.signal, "abort"), once(signal, "abort")]);
    signal.throwIfAborted();
  });
  return { runner, reached: once(reached.signal, "abort"), release: () => released.abort() };
}

describeOnBothDatabases("jobs", (newLocation) => {
  const withQueued = async (paths) => {
    const location = await newLocation();
    const archive = await open(location);
    await archive.createNetwork("net");
    await archive.addFiles("net", asFiles(paths));
    return { archive, location };
  };
  const failedJobs = async (archive) => (await archive.listJobs({ states: ["failed"] }, ALL)).items;

  it("fails a bad file once, with its reason, and passes over a README", async () => {
    const extras = [
      written("empty.21o", ""),
      written("README.txt", "These files are from our network.\n"),
    ];
    const archive = await open(await newLocation());
    await ingest(archive, [...extras, ...(await simulate({ stations: 1 })).paths]);
    expect(await failedJobs(archive)).toMatchObject([
      { kind: "file", fileName: "empty.21o", attempts: 1, error: expect.stringMatching(/empty/) },
    ]);
    expect(await fileStates(archive)).toMatchObject({
      "empty.21o": "failed",
      "README.txt": "skipped",
    });
    expect(await archive.listDays("net")).toHaveLength(1);
  });

  it("gives up on a job that always throws, hides server paths, and holds up nothing", async () => {
    const { paths } = await simulate();
    const { archive, location } = await withQueued(paths);
    const runner = recordingRunner((name, input) => {
      if (name === "buildStationDay" && input.stationCode === "ACHE") {
        throw new Error(`no luck with ${input.sources[0].path}`);
      }
    });
    await archive.processPending("net", { runner });
    const [job, ...others] = await failedJobs(archive);
    expect(others).toEqual([]);
    expect(job).toMatchObject({ kind: "station", stationCode: "ACHE", attempts: 3 });
    expect(job.error).toContain("no luck");
    expect(job.error).not.toContain(location.dataDir);
    expect((await archive.listFiles("net", { states: ["failed"] }, ALL)).items).toMatchObject([
      { contents: [{ stationCode: "ACHE" }], problems: [{ reason: job.error }] },
    ]);
    expect((await archive.listModels("net", { kinds: ["kriging"] }, ALL)).items).toMatchObject([
      { stations: ["DUIQ"] },
    ]);

    await ingest(archive, paths);
    expect(await failedJobs(archive)).toEqual([]);
  });

  it("fails a job that hangs, frees its thread, and goes on with the rest", async () => {
    const { kriging } = TIME_LIMITS_SECONDS;
    TIME_LIMITS_SECONDS.kriging = 0.3;
    onTestFinished(() => {
      TIME_LIMITS_SECONDS.kriging = kriging;
    });
    const { archive } = await withQueued((await simulate({ stations: 1 })).paths);
    const signals = [];
    const runner = recordingRunner((name, _, { signal }) => {
      if (name === "fitKrigingDay") return new Promise(() => signals.push(signal));
    });
    await archive.processPending("net", { runner, concurrency: 1 });
    expect(await failedJobs(archive)).toMatchObject([
      { kind: "kriging", attempts: 1, error: expect.stringContaining("time limit") },
    ]);
    expect(signals.every((signal) => signal.aborted)).toBe(true);
    expect((await archive.listModels("net", { joint: true }, ALL)).items).not.toEqual([]);
  });

  it("runs a job again if a file arrives while it runs", async () => {
    const { paths, observations } = await simulate({ stations: 1, hourly: true });
    const late = observations.at(-1);
    const { archive } = await withQueued(paths.filter((path) => path !== late));
    const { runner, reached, release } = stalledAt("buildStationDay");
    const finished = archive.processPending("net", { runner, concurrency: 2 });
    await reached;
    await archive.addFiles("net", asFiles([late]));
    const filesRead = async () => (await archive.countJobs("net")).done;
    await expect.poll(filesRead, PATIENTLY).toBe(paths.length);
    release();
    await finished;
    const [day] = await archive.listDays("net");
    expect(day.span.endGps).toBeGreaterThan(at(4.4));
  });

  it("shows a refitted kriging model to its server before anyone else", async () => {
    const { paths, observations } = await simulate({ stations: 1, hourly: true });
    const late = observations.at(-1);
    const { archive } = await withQueued(paths.filter((path) => path !== late));
    const stored = async () =>
      (await archive.getModels(["net~joint~kriging~20070919T0000"]))[0].ref;
    const calls = [];
    const beforeRefit = async (previous, next) => {
      calls.push({ previous, next, stored: await stored(), kind: (await loadModel(next)).kind });
    };
    await archive.processPending("net", { runner: recordingRunner(), beforeRefit });
    const previous = await stored();
    await archive.addFiles("net", asFiles([late]));
    await archive.processPending("net", { runner: recordingRunner(), beforeRefit });
    expect(calls).toEqual([{ previous, next: await stored(), stored: previous, kind: "kriging" }]);
  });

  it("puts a job back when its worker stops", async () => {
    const { archive } = await withQueued((await simulate({ stations: 1 })).paths);
    const { runner, reached } = stalledAt("buildStationDay");
    const worker = archive.startWorker({ runner });
    await reached;
    await worker.stop();
    expect((await archive.listJobs({ kinds: ["station"] }, ALL)).items).toMatchObject([
      { state: "queued", attempts: 0, error: null },
    ]);
  });

  it("takes a job from a silent worker, and ignores what that worker sends later", async () => {
    const { archive, location } = await withQueued((await simulate({ stations: 1 })).paths);
    const { runner, reached, release } = stalledAt("buildStationDay");
    const silent = archive.startWorker({ runner, concurrency: 1 });
    await reached;
    await archive.updateNetwork("net", { settings: { maskDeg: 25 } });
    await rewrite(location, (database) => database.updateTable("jobs").set({ leaseEndMs: 0 }));
    await ingest(archive, []);
    const results = await resultsOf(archive);
    expect(results.models.length).toBeGreaterThan(0);

    release();
    await expect.poll(() => runner.count("fitClassicalDay"), PATIENTLY).toBe(1);
    await silent.stop();
    expect(await resultsOf(archive)).toEqual(results);
  });

  it("fails a job that keeps killing its process", async () => {
    const { archive, location } = await withQueued((await simulate({ stations: 1 })).orbits);
    const died = { state: "running", lease: "lost", leaseEndMs: 0, attempts: 5 };
    await rewrite(location, (database) => database.updateTable("jobs").set(died));
    await ingest(archive, []);
    expect(await failedJobs(archive)).toMatchObject([{ error: expect.stringContaining("died") }]);
    expect(Object.values(await fileStates(archive))).toEqual(["failed"]);
  });
});
