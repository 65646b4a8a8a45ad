import { cpSync, lstatSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { HARBIN_STATIONS } from "@ionoscope/simulator";
import { describe, expect, it } from "vitest";
import { runCliJson, scratchFolder } from "../support/cli";
import { describeWithSharedData, sharedPath } from "../support/shared-data";
import {
  contentAt,
  hours,
  ingest,
  newSqliteLocation,
  open,
  simulate,
  simulateHour,
  written,
} from "./support/archives";
import { ingestArgs, run, runWell } from "./support/processes";

describeWithSharedData("ingest of the Dutch day", () => {
  it("stores the models that fit gives", async () => {
    const folder = sharedPath("data/nl-2021-001");
    const paths = ["delf0010.21d", "igs21385.sp3"].map((name) => join(folder, name));
    const location = newSqliteLocation();
    await runWell(["ingest", ...paths, "--network", "net", "--systems", "G"], location);
    const { fits } = await runCliJson(["fit", ...paths, "--systems", "G"]);
    const { models, network, activity } = await contentAt(location);
    const stored = models.filter((model) => model.stationCode === "DELF");
    expect(stored).toHaveLength(24);
    expect(stored.map((model) => [model.kind, model.observations, model.m0Tecu]).sort()).toEqual(
      fits.map((fit) => [fit.model, fit.observations, fit.m0]).sort(),
    );
    expect(network.simulated).toBe(false);
    expect(activity).toHaveLength(24);
  });
});

describe("ingest", () => {
  it("names the day and the product when orbits are missing, and keeps the file", async () => {
    const { observations, orbits } = await simulateHour(3);
    const location = newSqliteLocation();
    const waiting = await run(["ingest", ...observations, "--network", "net"], location);
    expect(waiting.status).toBe(1);
    expect(waiting.stderr).toMatch(/^error: DUIQ\S+: There are no orbits for 2007-09-19 .*SP3/m);
    const { stdout } = await runWell(["ingest", ...orbits, "--network", "net", "--json"], location);
    expect(JSON.parse(stdout)).toMatchObject({
      simulated: true,
      files: [{ state: "done" }],
      days: [{ date: "2007-09-19", stations: 1 }],
    });
  });

  it("tells what became of the days that late orbits or a station list rebuilt", async () => {
    const { observations, orbits } = await simulateHour(3);
    const location = newSqliteLocation();
    await ingest(await open(location), observations);
    const holed = readFileSync(orbits[0], "utf8").replace(
      /^(PG0\d).{42}/gm,
      `$1${"      0.000000".repeat(3)}`,
    );
    for (const path of [
      written("holed.sp3", holed),
      written("fix.csv", "code,latitude,longitude,height\nDUIQ,45.981,126.39,150\n"),
    ]) {
      const { stdout, stderr } = await runWell(ingestArgs({ folder: path }), location);
      expect(stdout).toMatch(/^2007-09-19 +1 /m);
      expect(stderr).toMatch(/^warning: DUIQ.*orbit/m);
    }
  });

  it("gives places that share a code the same codes as fit does", async () => {
    // By name the first is last to observe, and the other two start together.
    const places = HARBIN_STATIONS.slice(0, 3).map((station) => ({ ...station, code: "TWIN" }));
    const folder = scratchFolder();
    for (const [index, place] of places.entries()) {
      const span = hours(index === 0 ? 2.5 : 2, 3.5);
      const { observations, orbits } = await simulate({ stations: [place], span });
      cpSync(observations[0], join(folder, `${index}.rnx`));
      cpSync(orbits[0], join(folder, "orbits.sp3"));
    }
    const archive = await open(newSqliteLocation());
    for (const name of readdirSync(folder)) await ingest(archive, [join(folder, name)]);
    const stations = await archive.listStations(["net"]);

    const { fits } = await runCliJson(["fit", folder, "--model", "plane"]);
    expect(fits.map(({ station, origin }) => [station, origin.latitude])).toEqual(
      stations.map(({ code, latitudeDeg }) => [code, expect.closeTo(latitudeDeg, 4)]),
    );
    expect(stations[2]).toMatchObject({
      code: "TWIN_3",
      latitudeDeg: expect.closeTo(places[0].latitudeDeg, 4),
    });
  });

  it("reports each bad file, goes on with the rest, and leaves its own folder alone", async () => {
    const { folder } = await simulateHour(3);
    writeFileSync(join(folder, "empty.21o"), "");
    writeFileSync(join(folder, "page.sp3"), "<!doctype html><title>Sign in</title>");
    const location = { dataDir: join(folder, "archive") };
    for (const _ of ["first", "again"]) {
      const args = ["ingest", folder, join(folder, "missing"), "--network", "net"];
      const { status, stdout, stderr } = await run(args, location);
      expect(status).toBe(1);
      expect(stdout).toContain("Files of net (SIMULATED): 4 done, 2 failed.");
      expect(stderr).toMatch(
        /missing: There is no such.*empty\.21o: .*empty.*page\.sp3: .*(HTML|web page)/s,
      );
      expect(stderr).not.toMatch(/^\s+at /m);
    }
  });
});

it("exports through a link, and leaves the link in place", async () => {
  const location = newSqliteLocation();
  await ingest(await open(location), (await simulateHour(3)).paths);
  const [target, link] = [written("old.csv", ""), join(scratchFolder(), "latest.csv")];
  symlinkSync(target, link);
  await runWell(["export", "--network", "net", "--format", "csv", "--out", link], location);
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  expect(readFileSync(target, "utf8")).toContain("DUIQ");
});
