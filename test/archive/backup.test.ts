import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { backUpArchive, openArchive, restoreArchive } from "@ionoscope/archive";
import { expect, it } from "vitest";
import { scratchFolder } from "../support/cli";
import { describeOnBothDatabases, describeOnPostgres } from "../support/postgres";
import {
  ALL,
  contentAt,
  hours,
  ingest,
  newSqliteLocation,
  open,
  PATIENTLY,
  simulate,
  simulateHour,
} from "./support/archives";
import { ingestArgs, run, runWell, serve, start } from "./support/processes";

describeOnBothDatabases("backup and restore", (newLocation) => {
  it("ingests and backs up beside a running server, and restores whole", async () => {
    const [first, second] = [await simulateHour(3), await simulate({ span: hours(27, 28) })];
    const location = await newLocation();
    const server = await serve(location);
    const countModels = async () =>
      (await server.graphql('{ models(network: "net") { totalCount } }')).models.totalCount;
    await runWell(ingestArgs(first), location);
    const atRest = await contentAt(location);
    await expect.poll(countModels, PATIENTLY).toBe(atRest.models.length);
    const quiet = scratchFolder();
    await runWell(["backup", "--out", quiet], location);

    // A second backup is taken while jobs are running.
    const archive = await open(location);
    const ingesting = start(ingestArgs(second), location);
    const filesAdded = async () => (await archive.listFiles("net", {}, ALL)).items.length;
    await expect.poll(filesAdded, PATIENTLY).toBeGreaterThan(atRest.files.length);
    const busy = scratchFolder();
    expect(await backUpArchive(location, busy)).toMatchObject({ damaged: [] });
    expect((await ingesting.ended).status).toBe(0);
    const complete = await contentAt(location);
    await expect.poll(countModels, PATIENTLY).toBe(complete.models.length);

    const fromQuiet = await newLocation();
    await runWell(["restore", quiet], fromQuiet);
    expect(await contentAt(fromQuiet)).toEqual(atRest);
    const fromBusy = await newLocation();
    await restoreArchive(busy, fromBusy);
    const restored = await open(fromBusy);
    expect((await restored.countJobs()).queued).toBeGreaterThan(0);
    await ingest(restored, []);
    expect(await contentAt(fromBusy)).toEqual(complete);
  });

  it("brings a backup up to date, overwrites nothing else, and names damaged files", async () => {
    const [first, second] = [await simulateHour(3), await simulateHour(75)];
    const location = await newLocation();
    const archive = await open(location);
    const backup = scratchFolder();
    await ingest(archive, first.paths);
    const before = await backUpArchive(location, backup);
    await ingest(archive, second.paths);
    const after = await backUpArchive(location, backup);
    expect(after.copiedFiles).toBe(after.files - before.files);
    const restored = newSqliteLocation();
    await restoreArchive(backup, restored);
    expect(await contentAt(restored)).toEqual(await contentAt(location));

    await expect(restoreArchive(backup, location)).rejects.toThrow("not empty");
    await expect(backUpArchive(location, first.folder)).rejects.toThrow("neither empty nor");
    await expect(backUpArchive(restored, backup)).rejects.toThrow("neither empty nor");
    await expect(openArchive({ dataDir: backup })).rejects.toThrow("is a backup");
    await expect(restoreArchive(first.folder, restored)).rejects.toThrow("not a folder made by");

    const [rotten, lost] = (await archive.listFiles("net", {}, ALL)).items;
    const pathOf = ({ sha256 }) => join(backup, "originals", sha256.slice(0, 2), sha256);
    writeFileSync(pathOf(rotten), "rot");
    rmSync(pathOf(lost));
    const { status, stderr } = await run(["restore", backup], await newLocation());
    expect(status).toBe(1);
    expect(stderr.match(/missing or damaged/g)).toHaveLength(2);
    expect(stderr).toContain(rotten.name);
  });
});

describeOnPostgres("migrate", (newLocation) => {
  it("moves an archive from SQLite to PostgreSQL, where it goes on", async () => {
    const [first, second] = [await simulateHour(3), await simulateHour(75)];
    const location = await newLocation();
    const onSqlite = { dataDir: location.dataDir };
    await runWell(ingestArgs(first), onSqlite);
    const reference = newSqliteLocation();
    const archive = await open(reference);
    await ingest(archive, first.paths);

    const worker = start(["worker", "--jobs", "1"], onSqlite);
    await expect.poll(() => worker.output.stderr, PATIENTLY).toContain("waiting for jobs");
    expect((await run(["migrate"], location)).stderr).toContain("Stop it first");
    worker.child.kill("SIGTERM");
    expect((await worker.ended).status).toBe(0);
    const taken = await newLocation();
    await open(taken);
    expect((await run(["migrate"], { ...taken, ...onSqlite })).stderr).toContain("another archive");

    await runWell(["migrate"], location);
    expect(readdirSync(location.dataDir)).not.toContain("catalogue.sqlite");
    expect(await contentAt(location)).toEqual(await contentAt(reference));
    await expect(openArchive(onSqlite)).rejects.toThrow("Set DATABASE_URL");
    await ingest(await open(location), second.paths);
    await ingest(archive, second.paths);
    expect(await contentAt(location)).toEqual(await contentAt(reference));
  });
});
