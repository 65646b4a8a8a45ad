import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { loadModel, loadTracks, openArchive } from "@ionoscope/archive";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { describeOnBothDatabases } from "../support/postgres";
import { ALL, at, DAY, hours, ingest, open, simulate } from "./support/archives";

const streamOf = (text) => Readable.from([Buffer.from(text)]);
const badValue = { name: "InputError", problem: { code: "BAD_VALUE" } };

describeOnBothDatabases("the catalogue", (newLocation) => {
  it("creates, renames and deletes networks and stations", async () => {
    const archive = await open(await newLocation());
    await archive.createNetwork("哈尔滨", { name: "<b>'; drop table networks; --" });
    await expect(archive.createNetwork("哈尔滨")).rejects.toMatchObject({ code: "ALREADY_EXISTS" });
    expect(await archive.ensureNetwork("哈尔滨", { name: "Other" })).toMatchObject({
      name: "<b>'; drop table networks; --",
      simulated: false,
      firstDayGps: null,
    });
    await archive.updateNetwork("哈尔滨", { name: "Harbin", settings: { maskDeg: 10 } });
    expect(await archive.listNetworks()).toMatchObject([
      { name: "Harbin", settings: { maskDeg: 10, shellHeightKm: 350, windowSeconds: 14_400 } },
    ]);

    const position = { latitudeDeg: 45.7, longitudeDeg: 126.58, heightM: 150 };
    await archive.createStation("哈尔滨", { code: "haxi", position });
    await archive.updateStation("哈尔滨", "HAXI", { name: "哈西" });
    expect(await archive.listStations(["哈尔滨", "other"])).toMatchObject([
      { code: "HAXI", name: "哈西", ...position },
    ]);
    await expect(archive.updateStation("哈尔滨", "HAXI", { position: null })).rejects.toThrow(
      "needs a position",
    );
    await archive.deleteStation("哈尔滨", "HAXI");
    expect(await archive.listStations(["哈尔滨"])).toEqual([]);
    await archive.deleteNetwork("哈尔滨");
    await expect(archive.deleteNetwork("哈尔滨")).rejects.toMatchObject({ code: "NOT_FOUND" });
  });

  it("refuses bad ids, names, settings and positions", async () => {
    const archive = await open(await newLocation());
    for (const id of ["", "..", "../x", "a/b", "a b", "a~b", "a\0", "x".repeat(65)]) {
      await expect(archive.createNetwork(id), id).rejects.toMatchObject(badValue);
    }
    for (const details of [
      { name: " " },
      { name: "two\nlines" },
      { settings: { windowSeconds: 5 * 3600 } },
      { settings: { maskDeg: Number.NaN } },
      { settings: { systems: ["X"] } },
    ]) {
      await expect(archive.createNetwork("net", details)).rejects.toMatchObject(badValue);
    }
    expect(await archive.listNetworks()).toEqual([]);
    await archive.createNetwork("net");
    const position = { latitudeDeg: 126, longitudeDeg: 45, heightM: 0 };
    await expect(archive.createStation("net", { code: "A", position })).rejects.toThrow("latitude");
    expect(await archive.getNetwork("net\0")).toBeUndefined();
  });

  it("keeps a file's name as a label and its bytes under their hash", async () => {
    const location = await newLocation();
    const archive = await open(location);
    await archive.createNetwork("net");
    const [file] = await archive.addFiles("net", [{ name: "../../x\0y", stream: streamOf("abc") }]);
    // The SHA-256 of "abc", from FIPS 180.
    const hash = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
    expect(file).toMatchObject({ name: "x y", sha256: hash, sizeBytes: 3, state: "queued" });
    const { path } = await archive.getOriginal(file.id);
    expect(path).toBe(join(location.dataDir, "originals", "ba", hash));
    expect(readFileSync(path, "utf8")).toBe("abc");
  });

  it("keeps nothing of an upload that is too large or that breaks off", async () => {
    const location = await newLocation();
    const archive = await open(location);
    await archive.createNetwork("net");
    await expect(
      archive.addFiles("net", [{ name: "big", stream: streamOf("abcd"), maxBytes: 3 }]),
    ).rejects.toMatchObject({ problem: { code: "LIMIT_EXCEEDED", file: "big" } });
    async function* broken() {
      yield Buffer.from("ab");
      throw new Error("the client went away");
    }
    await expect(archive.addFiles("net", [{ name: "cut", stream: broken() }])).rejects.toThrow(
      "went away",
    );
    expect((await archive.listFiles("net", {}, ALL)).items).toEqual([]);
    expect(readdirSync(join(location.dataDir, "incoming"))).toEqual([]);
  });

  it("can be created by several at once", async () => {
    const location = await newLocation();
    const archives = await Promise.all([1, 2, 3, 4].map(() => open(location)));
    await Promise.all(archives.map((archive, index) => archive.createNetwork(`n${index}`)));
    expect(await archives[0].listNetworks()).toHaveLength(4);
  });

  describe("of two stations from 03:00 to 05:00", () => {
    let archive = null;
    beforeAll(async () => {
      archive = await openArchive(await newLocation());
      await ingest(archive, (await simulate({ span: hours(3, 5) })).paths);
    });
    afterAll(() => archive.close());
    const idsOf = async (filter) =>
      (await archive.listModels("net", filter, ALL)).items.map((model) => model.id);

    it("lists the network, its stations, its day and their tracks", async () => {
      expect(await archive.getNetwork("net")).toMatchObject({ simulated: true, lastDayGps: DAY });
      expect(await archive.listStations(["net"])).toMatchObject([
        { code: "ACHE", name: "阿城 Acheng", latitudeDeg: expect.closeTo(45.54), simulated: true },
        { code: "DUIQ", name: "对青 Duiqing", longitudeDeg: expect.closeTo(126.39) },
      ]);
      const stationDays = await archive.listStationDays("net", { window: hours(4, 5) });
      const tracks = await Promise.all(stationDays.map((day) => loadTracks(day.tracks)));
      expect(tracks.map(({ station }) => station.name)).toEqual(["阿城 Acheng", "对青 Duiqing"]);
      const counts = tracks.map(({ samples }) => samples.timeGps.length);
      expect(stationDays.map((day) => day.quality[0].keptSamples)).toEqual(counts);
      expect(await archive.listDays("net")).toMatchObject([
        {
          dayGps: DAY,
          stationCount: 2,
          sampleCount: counts[0] + counts[1],
          span: { startGps: at(3) },
        },
      ]);
      expect(await archive.listDays("net", hours(24, 48))).toEqual([]);
    });

    it("filters models", async () => {
      expect(await idsOf({ kinds: ["plane"], atGps: at(4) })).toEqual([
        "net~joint~plane~20070919T0400",
        "net~ACHE~plane~20070919T0400",
        "net~DUIQ~plane~20070919T0400",
      ]);
      const early = { kinds: ["plane", "kriging"], window: { endGps: at(4) } };
      expect(await idsOf({ ...early, stations: ["DUIQ"], joint: true })).toEqual([
        "net~joint~kriging~20070919T0000",
        "net~joint~plane~20070919T0000",
        "net~DUIQ~plane~20070919T0000",
      ]);
      expect(await idsOf({ ...early, joint: false })).toHaveLength(2);
      expect(await idsOf({ stations: [] })).toEqual([]);
      expect(await archive.countModelsByStation("net", { kinds: ["plane"] })).toEqual(
        new Map([
          ["ACHE", 2],
          ["DUIQ", 2],
        ]),
      );
    });

    it("has a model or a refusal for every kind, window and station, and for both together", async () => {
      const refused = await archive.listRefusedFits("net", {}, ALL);
      expect((await idsOf({})).length + refused.items.length).toBe(4 * 2 * 3 + 1);
    });

    it.each([false, true])("pages through models (newest first: %s)", async (newestFirst) => {
      const seen = [];
      for (let page = { hasNextPage: true, items: [] }; page.hasNextPage; ) {
        const after = page.items.at(-1)?.cursor;
        page = await archive.listModels("net", { newestFirst }, { first: 4, after });
        seen.push(...page.items.map((model) => model.id));
        expect(await page.totalCount()).toBe((await idsOf({})).length);
      }
      expect(newestFirst ? seen.reverse() : seen).toEqual(await idsOf({}));
      await expect(archive.listModels("net", {}, { first: 1, after: "x" })).rejects.toMatchObject(
        badValue,
      );
    });

    it("summarises each model as it is stored, with its difference from the map", async () => {
      const ids = await idsOf({});
      const records = await archive.getModels(["unknown", ...ids]);
      expect(records.shift()).toBeUndefined();
      for (const { id, networkId, dayGps, stationCode, gim, ref, ...summary } of records) {
        expect(await loadModel(ref), id).toMatchObject(summary);
        expect(gim.count, id).toBeGreaterThan(0);
      }
    });

    it("filters and pages files and jobs", async () => {
      const namesOf = async (filter) =>
        (await archive.listFiles("net", filter, ALL)).items.map((file) => file.name.slice(0, 4));
      expect(await namesOf({ stations: ["ACHE"], states: ["done"] })).toEqual(["ACHE"]);
      expect(await namesOf({ kinds: ["observation"], window: hours(6, 7) })).toEqual([]);
      expect(await namesOf({ states: ["failed", "waiting"] })).toEqual([]);
      expect(await archive.countJobs("net")).toEqual({ queued: 0, running: 0, done: 9, failed: 0 });
      const first = await archive.listJobs({ kinds: ["file"] }, { first: 3 });
      const after = first.items[2].cursor;
      const rest = await archive.listJobs({ kinds: ["file"] }, { first: 3, after });
      expect(new Set([...first.items, ...rest.items].map((job) => job.fileName)).size).toBe(5);
      expect([first.hasNextPage, rest.hasNextPage]).toEqual([true, false]);
    });
  });
});
