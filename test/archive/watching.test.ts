import { appendFileSync, copyFileSync, mkdirSync, readFileSync, renameSync } from "node:fs";
import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, it } from "vitest";
import { scratchFolder } from "../support/cli";
import { describeOnBothDatabases } from "../support/postgres";
import {
  ALL,
  fileStates,
  hours,
  ingest,
  open,
  PATIENTLY,
  recordingRunner,
  resultsOf,
  shuffled,
  simulate,
} from "./support/archives";

const QUICKLY = { pollSeconds: 0.02, settleSeconds: 0.05 };
const drop = (path, folder) => copyFileSync(path, join(folder, basename(path)));

describeOnBothDatabases("a watched folder", (newLocation) => {
  it("gives the daily file's models from 24 shuffled hourly files, orbits last", async () => {
    const day = { stations: 1, span: hours(0, 24) };
    const [daily, hourly] = [await simulate(day), await simulate({ ...day, hourly: true })];
    expect(hourly.observations).toHaveLength(24);
    const expected = await open(await newLocation());
    await ingest(expected, [...daily.observations, ...daily.orbits]);

    const folder = scratchFolder();
    const archive = await open(await newLocation());
    await archive.watchFolder("net", folder, QUICKLY);
    archive.startWorker({ runner: recordingRunner() });
    for (const path of shuffled(hourly.observations, 11)) {
      drop(path, folder);
      await sleep(20);
    }
    const states = async () => Object.values(await fileStates(archive));
    await expect.poll(states, PATIENTLY).toEqual(Array(24).fill("waiting"));
    drop(hourly.orbits[0], folder);
    await expect.poll(states, PATIENTLY).toEqual(Array(25).fill("done"));

    const results = await resultsOf(archive);
    expect(results.models).toHaveLength(2 * 6 * 4 + 1);
    expect(results).toEqual(await resultsOf(expected));
  });

  it("waits until a file has stopped growing and has its final name", async () => {
    const { observations, orbits } = await simulate({ stations: 1 });
    const bytes = readFileSync(observations[0]);
    const folder = join(scratchFolder(), "2007", "262");
    mkdirSync(folder, { recursive: true });
    const archive = await open(await newLocation());
    await archive.watchFolder("net", join(folder, "../.."), { ...QUICKLY, settleSeconds: 1 });
    copyFileSync(orbits[0], join(folder, "orbits.sp3.part"));
    const step = Math.ceil(bytes.length / 30);
    for (let start = 0; start < bytes.length; start += step) {
      appendFileSync(join(folder, "slow.rnx"), bytes.subarray(start, start + step));
      await sleep(50);
    }
    const files = async () => (await archive.listFiles("net", {}, ALL)).items;
    await expect.poll(files, PATIENTLY).not.toEqual([]);
    expect(await files()).toMatchObject([{ name: "slow.rnx", sizeBytes: bytes.length }]);
    renameSync(join(folder, "orbits.sp3.part"), join(folder, "orbits.sp3"));
    await expect.poll(files, PATIENTLY).toHaveLength(2);
  });

  it("does not bring back a deleted file after a restart, and outlives its share", async () => {
    const { orbits, maps } = await simulate({ stations: 1 });
    const folder = join(scratchFolder(), "share");
    mkdirSync(folder);
    drop(orbits[0], folder);
    const archive = await open(await newLocation());
    const files = async () => (await archive.listFiles("net", {}, ALL)).items;
    const first = await archive.watchFolder("net", folder, QUICKLY);
    await expect.poll(files, PATIENTLY).toHaveLength(1);
    await first.stop();
    await archive.deleteFile((await files())[0].id);

    const warnings = [];
    const logger = { info() {}, warn: (_, message) => warnings.push(message) };
    await archive.watchFolder("net", folder, { ...QUICKLY, logger });
    renameSync(folder, `${folder}-unmounted`);
    await expect.poll(() => warnings, PATIENTLY).toHaveLength(1);
    drop(maps[0], `${folder}-unmounted`);
    renameSync(`${folder}-unmounted`, folder);
    await expect.poll(files, PATIENTLY).toMatchObject([{ name: basename(maps[0]) }]);
  });

  it("refuses a folder that is missing or is the archive's own", async () => {
    const location = await newLocation();
    const archive = await open(location);
    await expect(archive.watchFolder("net", join(scratchFolder(), "x"))).rejects.toThrow("no such");
    await expect(archive.watchFolder("net", location.dataDir)).rejects.toThrow("own folder");
  });
});
