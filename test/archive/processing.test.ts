import { readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { loadNetworkTracks, loadTracks, rebuildTracks } from "@ionoscope/archive";
import { HARBIN_STATIONS } from "@ionoscope/simulator";
import { zipSync } from "fflate";
import { expect, it } from "vitest";
import { describeOnBothDatabases } from "../support/postgres";
import {
  ALL,
  at,
  DAY,
  fileStates,
  hours,
  ingest,
  open,
  PATIENTLY,
  recordingRunner,
  resultsOf,
  shuffled,
  simulate,
  written,
} from "./support/archives";

describeOnBothDatabases("processing", (newLocation) => {
  const archiveOf = async (paths) => {
    const archive = await open(await newLocation());
    await ingest(archive, paths);
    return archive;
  };

  it("lets observations wait for their orbits, and says so", async () => {
    const { observations, orbits } = await simulate({ stations: 1 });
    const archive = await archiveOf(observations);
    const [file] = (await archive.listFiles("net", { states: ["waiting"] }, ALL)).items;
    expect(file.problems).toMatchObject([{ code: "NO_ORBITS", file: file.name }]);
    expect(file.problems[0].reason).toMatch(/2007-09-19.*SP3/s);
    expect(await archive.listDays("net")).toEqual([]);
    expect(await archive.listStations(["net"])).toMatchObject([{ code: "DUIQ", lastDayGps: null }]);

    await ingest(archive, orbits);
    expect(await archive.getFiles([file.id])).toMatchObject([{ state: "done", problems: [] }]);
    expect(await archive.listDays("net")).toHaveLength(1);
  });

  it("calls a station by its marker name until a list names it", async () => {
    const { observations, list } = await simulate({ stations: 1 });
    const text = readFileSync(observations[0], "utf8");
    const renamed = text.replace(/^.{60}(?=MARKER NAME)/m, `对青${" ".repeat(54)}`);
    const archive = await archiveOf([written(basename(observations[0]), renamed)]);
    expect(await archive.listStations(["net"])).toMatchObject([{ code: "DUIQ", name: "对青" }]);
    await ingest(archive, list);
    expect(await archive.listStations(["net"])).toMatchObject([{ name: "对青 Duiqing" }]);
  });

  it("does not take yesterday's orbits for today's", async () => {
    const { observations, orbits } = await simulate({ stations: 1, span: hours(23, 25) });
    const archive = await archiveOf([...observations, orbits[0]]);
    const states = await fileStates(archive);
    expect(observations.map((path) => states[basename(path)])).toEqual(["done", "waiting"]);
  });

  it("gives the same results in any order of arrival, with arcs through midnight", async () => {
    const { paths } = await simulate({ span: hours(23, 25), hourly: true });
    const atOnce = await archiveOf(paths);
    const oneByOne = await open(await newLocation());
    for (const path of shuffled(paths, 7)) await ingest(oneByOne, [path]);
    expect(await resultsOf(oneByOne)).toEqual(await resultsOf(atOnce));

    const days = await atOnce.listStationDays("net", { stations: ["DUIQ"] });
    expect(days.map((day) => day.dayGps)).toEqual([DAY, at(24)]);
    const [{ arcs, samples }] = await loadNetworkTracks(days.map((day) => day.tracks));
    const crossing = arcs.filter(
      (arc) => samples.timeGps[arc.firstRow] < at(24) && samples.timeGps[arc.endRow - 1] >= at(24),
    );
    expect(crossing.length).toBeGreaterThanOrEqual(4);
    for (const arc of crossing) {
      const row = samples.timeGps.indexOf(at(24), arc.firstRow);
      const step = (to) => samples.stecTecu[to] - samples.stecTecu[to - 1];
      expect(Math.abs(step(row) - step(row - 1))).toBeLessThan(0.2);
    }
  });

  it("makes one round of work of a burst of files, and none of files it has", async () => {
    const { paths } = await simulate({ span: hours(3, 5), hourly: true });
    const archive = await open(await newLocation());
    const runner = await ingest(archive, paths);
    expect(runner.count("buildStationDay")).toBe(2);
    expect(runner.count("fitKrigingDay")).toBe(1);
    expect((await ingest(archive, paths)).calls).toEqual([]);
  });

  it("redoes only what a new or a replaced file affects", async () => {
    const first = await simulate();
    const farDay = await simulate({ span: hours(75, 76) });
    const archive = await archiveOf([...first.observations, ...first.orbits, ...farDay.paths]);
    expect((await ingest(archive, first.maps)).count("buildStationDay")).toBe(0);

    const events = [];
    await archive.onModels((event) => events.push(...event.modelIds));
    const [replacement] = (await simulate({ seed: 2 })).observations;
    const runner = await ingest(archive, [replacement]);
    expect(runner.count("buildStationDay")).toBe(1);
    expect(runner.count("fitKrigingDay")).toBe(1);
    await expect.poll(() => events, PATIENTLY).toContain("net~joint~kriging~20070919T0000");
    expect(events).toContain("net~DUIQ~plane~20070919T0400");
    expect(events.filter((id) => !/~(DUIQ|joint)~\w+~20070919/.test(id))).toEqual([]);

    const rest = first.paths.filter((path) => path !== first.observations[0]);
    const clean = await archiveOf([replacement, ...rest, ...farDay.paths]);
    expect(await resultsOf(archive)).toEqual(await resultsOf(clean));
    expect(await fileStates(archive)).toEqual(await fileStates(clean));
  });

  it("rebuilds the day of corrected orbits, and no other", async () => {
    const near = await simulate({ stations: 1 });
    const farDay = await simulate({ stations: 1, span: hours(75, 76) });
    const good = readFileSync(near.orbits[0], "utf8");
    const holed = good.replace(/^(PG[01]\d).{42}/gm, `$1${"      0.000000".repeat(3)}`);
    const name = basename(near.orbits[0]);
    const archive = await archiveOf([...near.observations, written(name, holed), ...farDay.paths]);
    const [before, farBefore] = await archive.listStationDays("net");
    expect((await ingest(archive, near.orbits)).count("buildStationDay")).toBe(1);
    const [after, farAfter] = await archive.listStationDays("net");
    expect(after.sampleCount).toBeGreaterThan(before.sampleCount);
    expect(farAfter).toEqual(farBefore);
  });

  it("replaces a file only by a usable one of the same station and time", async () => {
    const { observations, orbits } = await simulate();
    const named = (path) => written("site.obs", readFileSync(path));
    const archive = await archiveOf([...observations.map(named), ...orbits]);
    await ingest(archive, [written("site.obs", "<html><body>404 Not Found</body></html>")]);
    expect(await archive.listDays("net")).toMatchObject([{ stationCount: 2 }]);
    const failed = () => archive.listFiles("net", { states: ["failed"] }, ALL);
    expect((await failed()).items).toHaveLength(1);
    await ingest(archive, [named(observations[0])]);
    expect((await failed()).items).toEqual([]);
  });

  it("never merges two places that claim one code, whichever comes first", async () => {
    const twins = HARBIN_STATIONS.slice(0, 2).map((station) => ({ ...station, code: "TWIN" }));
    const [a, b] = await Promise.all(twins.map((twin) => simulate({ stations: [twin] })));
    const results = [];
    for (const [first, second] of [
      [a, b],
      [b, a],
    ]) {
      const archive = await archiveOf([...first.observations, ...first.orbits]);
      await ingest(archive, second.observations);
      results.push(await resultsOf(archive));
    }
    expect(results[0].days).toMatchObject([{ stationCount: 2 }]);
    expect(results[1]).toEqual(results[0]);
  });

  it("keeps a deleted place out of the one that shares its code and its zip", async () => {
    const twins = HARBIN_STATIONS.slice(0, 2).map((station) => ({ ...station, code: "TWIN" }));
    const [a, b] = await Promise.all(
      twins.map((twin, hour) => simulate({ stations: [twin], span: hours(3 + hour, 4 + hour) })),
    );
    const [first, second] = [a, b].map(({ observations }) => readFileSync(observations[0]));
    const zip = written("both.zip", zipSync({ "a.rnx": first, "b.rnx": second }));
    const archive = await archiveOf([zip, ...a.orbits]);
    const [, kept] = await archive.listStationDays("net");
    await archive.deleteStation("net", "TWIN");
    await archive.reprocess("net");
    await ingest(archive, []);
    expect(await archive.listStationDays("net")).toEqual([kept]);
  });

  it("takes a zip apart, and can delete one of its stations", async () => {
    const { paths, observations } = await simulate();
    const members = Object.fromEntries(
      paths.map((path) => [`../${basename(path)}`, readFileSync(path)]),
    );
    const zip = written("day.zip", zipSync({ ...members, "empty.21o": new Uint8Array() }));
    const archive = await archiveOf([zip]);
    expect(await resultsOf(archive)).toEqual(await resultsOf(await archiveOf(paths)));
    const [file] = (await archive.listFiles("net", {}, ALL)).items;
    expect(file).toMatchObject({ state: "done", problems: [{ file: "day.zip/empty.21o" }] });

    await archive.deleteStation("net", "DUIQ");
    await archive.reprocess("net");
    await archive.processPending("net", { runner: recordingRunner() });
    const without = await archiveOf(paths.filter((path) => path !== observations[0]));
    expect(await resultsOf(archive)).toEqual(await resultsOf(without));
    await ingest(archive, [zip]);
    expect(await archive.listStations(["net"])).toHaveLength(2);
  });

  it("leaves nothing of a deleted file", async () => {
    const { observations, orbits } = await simulate({ stations: 1 });
    const archive = await archiveOf([...observations, ...orbits]);
    const [file] = (await archive.listFiles("net", { kinds: ["observation"] }, ALL)).items;
    await archive.deleteFile(file.id);
    await archive.processPending("net", { runner: recordingRunner() });
    expect(await resultsOf(archive)).toEqual(await resultsOf(await archiveOf(orbits)));
  });

  it("rebuilds for a corrected position or new settings, but not for a new name", async () => {
    const archive = await archiveOf((await simulate()).paths);
    const process = async () => (await ingest(archive, [])).count("buildStationDay");
    const tracksOfAche = async () => loadTracks((await archive.listStationDays("net"))[0].tracks);
    await archive.updateStation("net", "ACHE", { name: "=cmd()" });
    expect(await process()).toBe(0);

    await ingest(archive, [
      written("fix.csv", "code,latitude,longitude,height\nACHE,45.55,127,150\n"),
    ]);
    expect((await tracksOfAche()).station).toMatchObject({ name: "=cmd()", longitudeDeg: 127 });

    await archive.updateNetwork("net", { settings: { maskDeg: 30, windowSeconds: 86_400 } });
    expect(await process()).toBe(2);
    expect(Math.min(...(await tracksOfAche()).samples.elevationDeg)).toBeGreaterThanOrEqual(30);
    const { items } = await archive.listModels("net", {}, ALL);
    expect(new Set(items.map(({ window }) => window.endGps))).toEqual(new Set([at(24)]));

    const [inputs] = await archive.listTrackInputs("net", { stations: ["ACHE"] });
    const lower = await rebuildTracks(inputs, { maskDeg: 10 });
    expect(Math.min(...lower.samples.elevationDeg)).toBeLessThan(15);
  });

  it("lists a station where it stands when the pseudoranges overrule its correction", async () => {
    const archive = await archiveOf((await simulate()).paths);
    const ache = async () => (await archive.listStations(["net"]))[0];
    const whereItStands = {
      latitudeDeg: expect.closeTo(45.54),
      longitudeDeg: expect.closeTo(126.97),
    };
    await ingest(archive, [
      written("sign.csv", "code,latitude,longitude,height\nACHE,45.54,-126.97,150\n"),
    ]);
    expect(await ache()).toMatchObject(whereItStands);
    await archive.updateStation("net", "ACHE", { name: "Renamed" });
    expect(await ache()).toMatchObject(whereItStands);
    expect(await archive.countJobs("net")).toMatchObject({ queued: 0 });

    // A new correction stands until the tracks have judged it.
    const far = { latitudeDeg: -45.54, longitudeDeg: 126.97, heightM: 150 };
    expect(await archive.updateStation("net", "ACHE", { position: far })).toMatchObject(far);
    await ingest(archive, []);
    expect(await ache()).toMatchObject(whereItStands);

    const near = { ...far, latitudeDeg: 45.6 };
    await archive.updateStation("net", "ACHE", { position: near });
    await ingest(archive, []);
    expect(await ache()).toMatchObject(near);
  });

  it("reprocesses a damaged result from the originals", async () => {
    const archive = await archiveOf((await simulate()).paths);
    const before = await resultsOf(archive);
    const [{ tracks }] = await archive.listStationDays("net");
    const whole = readFileSync(tracks.path);
    writeFileSync(tracks.path, "rot");
    expect(await archive.reprocess("net", { stations: ["ACHE"] })).toBe(1);
    expect((await ingest(archive, [])).count("buildStationDay")).toBe(1);
    expect(readFileSync(tracks.path).equals(whole)).toBe(true);
    expect(await resultsOf(archive)).toEqual(before);
  });
});
