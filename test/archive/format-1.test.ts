import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { restoreArchive } from "@ionoscope/archive";
import { unzipSync } from "fflate";
import { expect, it } from "vitest";
import { scratchFolder } from "../support/cli";
import { describeOnBothDatabases } from "../support/postgres";
import { readEverything } from "./fixtures/read-everything";
import { ingest, open } from "./support/archives";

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
  expect(JSON.parse(JSON.stringify(records))).toMatchObject(expected.records);
  expect(new Set(records.models.map((model) => model.kind)).size).toBe(5);
  expect(answersTecu).toEqual(
    expected.answersTecu.map((answers) => answers.map((tecu) => expect.closeTo(tecu, 1))),
  );
}

it("opens an archive of storage format 1 whole, and goes on with its queued work", async () => {
  const { folder, expected } = unpackFixture();
  const archive = await open({ dataDir: join(folder, "archive") });
  await expectWhole(archive, expected);
  await archive.reprocess("net");
  await ingest(archive, []);
  expect(await archive.listStations(["net"])).toMatchObject([
    { name: "Renamed" },
    { name: "Listed later" },
  ]);
  const { records } = await readEverything(archive);
  expect(records.models.map(({ id }) => id)).toEqual(expected.records.models.map(({ id }) => id));
});

describeOnBothDatabases("a backup of storage format 1", (newLocation) => {
  it("restores whole", async () => {
    const { folder, expected } = unpackFixture();
    const location = await newLocation();
    expect(await restoreArchive(join(folder, "backup"), location)).toMatchObject({ damaged: [] });
    await expectWhole(await open(location), expected);
  });
});
