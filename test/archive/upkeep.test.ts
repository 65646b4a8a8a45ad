import { existsSync, readdirSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { describeOnBothDatabases } from "../support/postgres";
import {
  ALL,
  asFiles,
  at,
  hours,
  ingest,
  open,
  recordingRunner,
  resultsOf,
  rewrite,
  simulate,
} from "./support/archives";

const storedFiles = ({ dataDir }) =>
  readdirSync(dataDir, { recursive: true })
    .filter((path) => /^(originals|tracks|models|incoming)/.test(path))
    .filter((path) => statSync(join(dataDir, path)).isFile())
    .sort();

async function collectHoursLater(archive, location) {
  for (const path of storedFiles(location)) utimesSync(join(location.dataDir, path), 0, 0);
  await rewrite(location, (database) => database.updateTable("unusedFiles").set({ sinceMs: 0 }));
  await rewrite(location, (database) =>
    database.deleteFrom("archiveFacts").where("name", "=", "collectedMs"),
  );
  await ingest(archive, []);
}

describeOnBothDatabases("upkeep", (newLocation) => {
  it("collects what nothing points at, but only on the second pass", async () => {
    const [old, current] = [await simulate({ seed: 2 }), await simulate()];
    const location = await newLocation();
    const archive = await open(location);
    await ingest(archive, old.paths);
    const [replaced] = (await archive.listModels("net", {}, { first: 1 })).items;
    await ingest(archive, current.paths);
    writeFileSync(join(location.dataDir, "incoming", crypto.randomUUID()), "left by a crash");

    await collectHoursLater(archive, location);
    expect(existsSync(replaced.ref.path)).toBe(true);
    await collectHoursLater(archive, location);

    const clean = await newLocation();
    await ingest(await open(clean), current.paths);
    expect(storedFiles(location)).toEqual(storedFiles(clean));
  });

  it("spares a file that another network uses, or that has come back into use", async () => {
    const { orbits, maps, list } = await simulate({ stations: 1 });
    const location = await newLocation();
    const archive = await open(location);
    for (const id of ["net", "gone"]) await archive.createNetwork(id);
    const [shared] = await archive.addFiles("net", asFiles(orbits));
    const [, revived] = await archive.addFiles("gone", asFiles([...orbits, ...maps, ...list]));
    await archive.deleteNetwork("gone");
    await collectHoursLater(archive, location);
    await ingest(archive, maps);
    await collectHoursLater(archive, location);
    const hashes = storedFiles(location).map((path) => path.slice(-64));
    expect(hashes).toEqual([shared.sha256, revived.sha256].sort());
  });

  it("keeps the newest days, and the station list, under retention", async () => {
    const simulateDay = (day) =>
      simulate({ stations: 1, span: hours(24 * day + 11, 24 * day + 12) });
    const [first, second, third] = await Promise.all([0, 3, 4].map(simulateDay));
    const archive = await open(await newLocation());
    await ingest(archive, [...first.paths, ...second.paths, ...third.paths]);
    const before = await resultsOf(archive);
    await archive.processPending("net", { runner: recordingRunner(), retentionDays: 5 });
    expect(await resultsOf(archive)).toEqual(before);

    await archive.processPending("net", { runner: recordingRunner(), retentionDays: 2 });
    const after = await resultsOf(archive);
    expect(after.days.map((day) => day.dayGps)).toEqual([at(72), at(96)]);
    expect(after.models).toEqual(before.models.filter((model) => model.dayGps >= at(72)));
    expect(after.stations).toMatchObject([{ name: "对青 Duiqing", firstDayGps: at(72) }]);
    expect((await archive.listFiles("net", {}, ALL)).items).toHaveLength(2 * 3 + 1);
  });
});
