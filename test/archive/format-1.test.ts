import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { restoreArchive } from "@ionoscope/archive";
import { unzipSync } from "fflate";
import Libsql from "libsql";
import { expect, it } from "vitest";
import { scratchFolder } from "../support/cli";
import { fieldPaths } from "../support/field-paths";
import { describeOnBothDatabases } from "../support/postgres";
import { readEverything } from "./fixtures/read-everything";
import { asFiles, ingest, newSqliteLocation, open, written } from "./support/archives";

function unpackFixture() {
  const folder = scratchFolder();
  const members = unzipSync(readFileSync(join(import.meta.dirname, "fixtures/format-1.zip")));
  for (const [name, bytes] of Object.entries(members)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
  for (const area of ["originals", "tracks", "models"]) {
    cpSync(join(folder, "archive", area), join(folder, "backup", area), { recursive: true });
  }
  return { folder, expected: JSON.parse(readFileSync(join(folder, "expected.json"), "utf8")) };
}

async function expectWhole(archive, expected) {
  const { records, answersTecu } = await readEverything(archive);
  // Later releases may add to a record.
  expect(records).toMatchObject(expected.records);
  expect(new Set(records.models.map((model) => model.kind)).size).toBe(5);
  expect(answersTecu).toEqual(
    expected.answersTecu.map((answers) => answers.map((tecu) => expect.closeTo(tecu, 3))),
  );
  return records;
}

/** The queued list renames one station. Working it out again needs the older lists too. */
async function expectToGoOn(archive, { stations: [ache, duiq, plan, shch] }) {
  await ingest(archive, []);
  for (const code of ["ACHE", "SHCH"]) await archive.updateStation("net", code, {});
  const renamed = { ...duiq, name: "Listed later" };
  expect(await archive.listStations(["net"])).toMatchObject([ache, renamed, plan, shch]);
}

/** The words that stand for states, kinds and causes. */
const wordsOf = (records) => [
  ...new Set(JSON.stringify(records).match(/"(code|kind|level|source|state)":"\w+"/g)),
];

function tablesAt(dataDir) {
  const catalogue = new Libsql(join(dataDir, "catalogue.sqlite"));
  const rows = catalogue.prepare("select sql from sqlite_master order by name").all();
  catalogue.close();
  return rows.map(({ sql }) => sql?.replace(/\s+/g, " "));
}

it("opens an archive of storage format 1 whole, and goes on with its queued work", async () => {
  const { folder, expected } = unpackFixture();
  const archive = await open({ dataDir: join(folder, "archive") });
  const stored = await expectWhole(archive, expected);
  await expectToGoOn(archive, stored);

  const known = stored.files.find(({ name }) => name === "positions.csv");
  const [again] = await archive.addFiles("net", [await archive.getOriginal(known.id)]);
  expect(again.id).toBe(known.id);

  await archive.reprocess("net");
  await ingest(archive, []);
  // So that something is queued, as in the fixture.
  await archive.addFiles("net", asFiles([written("queued-again.csv", "code,name\n")]));
  const { records: rebuilt } = await readEverything(archive);
  expect(rebuilt.models.map(({ id }) => id)).toEqual(stored.models.map(({ id }) => id));
  // JSON is read as it was stored, so a field or a word that the code has since renamed, or now
  // needs, shows only beside what this release writes.
  expect(fieldPaths(stored)).toEqual(expect.arrayContaining(fieldPaths(rebuilt)));
  expect(wordsOf(rebuilt)).toEqual(expect.arrayContaining(wordsOf(stored)));
});

it("gives an archive of storage format 1 the tables of a new one", async () => {
  const [old, fresh] = [{ dataDir: join(unpackFixture().folder, "archive") }, newSqliteLocation()];
  for (const location of [old, fresh]) await open(location);
  expect(tablesAt(old.dataDir)).toEqual(tablesAt(fresh.dataDir));
});

describeOnBothDatabases("a backup of storage format 1", (newLocation) => {
  it("restores whole", async () => {
    const { folder, expected } = unpackFixture();
    const location = await newLocation();
    expect(await restoreArchive(join(folder, "backup"), location)).toMatchObject({ damaged: [] });
    const archive = await open(location);
    await expectToGoOn(archive, await expectWhole(archive, expected));
  });
});
