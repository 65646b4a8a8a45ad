import { once } from "node:events";
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { scratchFolder } from "../support/cli";
import { newSqliteLocation, rewrite, simulate } from "./support/archives";
import { run, runWell } from "./support/processes";

it.each([
  [["ingest", "x", "--network", "a/b"], "cannot be a network's id"],
  [["ingest", "x", "--network", "net", "--window", "5h"], "divides a day"],
  [["ingest", "x", "--network", "net", "--data", ""], "Give a path"],
  [["serve", "--basemap-tiles", "/tiles/1/2/3.png"], "{z}"],
  [["serve", "--basemap-attribution", "Ours"], "Give both"],
])("%j is bad usage, and creates no archive", async (args, reason) => {
  const dataDir = join(scratchFolder(), "new");
  const { status, stderr } = await run(args, { dataDir });
  expect([status, stderr, existsSync(dataDir)]).toEqual([
    2,
    expect.stringContaining(reason),
    false,
  ]);
});

it("says that a password has broken DATABASE_URL, without showing it", async () => {
  const databaseUrl = "postgres://ionoscope:se#cr/et@127.0.0.1:1/ionoscope";
  const { status, stderr } = await run(["worker"], { ...newSqliteLocation(), databaseUrl });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/not a valid URL.*PGPASSWORD/)]);
  expect(stderr).not.toContain("se#cr");
});

it("says that PostgreSQL asks for a password, and does not wait for it to hang up", async () => {
  const authentication = (step, text) => {
    const head = Buffer.of(0x52, 0, 0, 0, 8 + text.length, 0, 0, 0, step);
    return Buffer.concat([head, Buffer.from(text)]);
  };
  const replies = [authentication(10, "SCRAM-SHA-256\0\0"), authentication(11, "r=x,s=eA==,i=1")];
  const server = createServer((socket) =>
    socket.on("error", () => {}).on("data", () => socket.write(replies.shift() ?? "")),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close());
  const databaseUrl = `postgres://ionoscope@127.0.0.1:${server.address().port}/ionoscope`;
  const { stderr } = await run(["worker"], { ...newSqliteLocation(), databaseUrl });
  expect(stderr).toContain("asks for a password");
});

describe("an archive that must not be used", () => {
  const refusal = async (location) => {
    const { status, stderr } = await run(["backup", "--out", scratchFolder()], location);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^error: [^\n]+\n$/);
    return stderr;
  };

  it("is refused in one line: newer, without its catalogue, another's, or absent", async () => {
    const { orbits } = await simulate({ stations: 1 });
    const original = newSqliteLocation();
    await runWell(["ingest", ...orbits, "--network", "net"], original);
    const copy = () => {
      const { dataDir } = newSqliteLocation();
      cpSync(original.dataDir, dataDir, { recursive: true });
      const markerPath = join(dataDir, "archive.json");
      const marker = JSON.parse(readFileSync(markerPath, "utf8"));
      const mark = (changes) =>
        writeFileSync(markerPath, JSON.stringify({ ...marker, ...changes }));
      return { dataDir, mark };
    };

    const [newer, newerCatalogue, moved, foreign, bare] = [1, 2, 3, 4, 5].map(copy);
    newer.mark({ format: 2 });
    expect(await refusal(newer)).toMatch(/storage format 2.*Upgrade/);
    await rewrite(newerCatalogue, (database) =>
      database.updateTable("archiveFacts").set({ value: "2" }).where("name", "=", "format"),
    );
    expect(await refusal(newerCatalogue)).toMatch(/storage format 2.*Upgrade/);
    moved.mark({ catalogue: "postgresql" });
    expect(await refusal(moved)).toContain("Set DATABASE_URL");
    foreign.mark({ id: "another" });
    expect(await refusal(foreign)).toContain("not the data folder of this catalogue");
    rmSync(join(bare.dataDir, "catalogue.sqlite"));
    expect(await refusal(bare)).toContain("catalogue is missing");

    const garbled = copy();
    writeFileSync(join(garbled.dataDir, "catalogue.sqlite"), "not a database".repeat(1000));
    expect(await refusal(garbled)).toContain("catalogue is damaged");

    const absent = { dataDir: join(scratchFolder(), "typo") };
    expect(await refusal(absent)).toContain("There is no archive");
    expect(existsSync(absent.dataDir)).toBe(false);
  });
});
