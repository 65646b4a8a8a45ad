import { distanceM, ecefFromGeodetic } from "@ionoscope/gnss";
import { selectSamples } from "@ionoscope/ionosphere";
import { createSimulation, HARBIN_STATIONS } from "@ionoscope/simulator";
import { beforeAll, describe, expect, it } from "vitest";
import { hours, load, orbitText, rinexText, simulation } from "./station-files";

const positionOf = (code) =>
  ecefFromGeodetic(HARBIN_STATIONS.find((station) => station.code === code));
const offsetM = ({ tracks }) => distanceM(ecefFromGeodetic(tracks[0].station), positionOf("HAXI"));
let daily;
beforeAll(async () => {
  daily = await load({ "daily.rnx": rinexText() });
});

describe("several files of one station", () => {
  it.each([
    [
      "hourly, in any order",
      [
        [2, 3],
        [0, 1],
        [1, 2],
      ],
    ],
    [
      "overlapping",
      [
        [1, 3],
        [0, 2],
        [0.5, 0.75],
      ],
    ],
    [
      "the same twice",
      [
        [0, 3],
        [0, 3],
      ],
    ],
  ])("%s: as one file", async (_, spans) => {
    const files = spans.map(([from, to], index) => [
      `${index}.rnx`,
      rinexText({ span: hours(from, to) }),
    ]);
    const { tracks, quality, said } = await load(Object.fromEntries(files));
    expect(said).toBe("");
    expect(tracks).toEqual(daily.tracks);
    expect(quality).toEqual(daily.quality);
  });

  it("at 1, 5, 15 and 30 s: as one file at 30 s", async () => {
    const from = createSimulation({ span: hours(0, 1), intervalSeconds: 1, slipsPerHour: 0 });
    const files = [1, 5, 15, 30].map((everySeconds, quarter) => [
      `${everySeconds}s.rnx`,
      rinexText({ from, everySeconds, span: hours(quarter / 4, (quarter + 1) / 4) }),
    ]);
    const { tracks } = await load(Object.fromEntries(files));
    expect(tracks[0].arcs.length).toBeGreaterThan(4);
    expect(tracks).toEqual(
      (await load({ "30s.rnx": rinexText({ from, everySeconds: 30 }) })).tracks,
    );
  });

  it("levels whole arcs when only a window is asked for", async () => {
    const window = hours(1, 1.25);
    expect((await load({ "daily.rnx": rinexText() }, { window })).tracks).toEqual([
      selectSamples(daily.tracks[0], { window }),
    ]);
  });

  it("accounts for every sample", () => {
    const [{ observedSamples, keptSamples, droppedSamples, completeness }] =
      daily.quality.get("HAXI");
    const written = simulation
      .observe("HAXI")
      .observations.satellites.reduce((sum, { timeGps }) => sum + timeGps.length, 0);
    expect(observedSamples).toBe(written);
    expect(keptSamples).toBe(daily.tracks[0].samples.timeGps.length);
    expect(Object.values(droppedSamples).reduce((a, b) => a + b)).toBe(written - keptSamples);
    expect(completeness).toBe(3 / 24);
  });
});

describe("station codes", () => {
  it.each([
    ["blank", "", "abcd2620.07o", "ABCD"],
    ["lower-case", "haxi", "data.rnx", "HAXI"],
    ["nine characters", "HAXI00CHN", "data.rnx", "HAXI"],
    [
      "long, with a standard file name",
      "Harbin West 2",
      "HRBW00CHN_R_20072620000_01D_30S_GO.rnx",
      "HRBW",
    ],
    ["long, with any other", "Harbin West 2", "upload.txt", "HARB"],
    ["not the file's name", "HAXI", "abcd2620.07o", "HAXI"],
    ["Chinese", "哈西", "1.rnx", expect.stringMatching(/^X[0-9A-Z]{3}$/)],
  ])("marker %s", async (_, markerName, name, code) => {
    expect(
      (await load({ [name]: rinexText({ receiver: { markerName }, span: hours(0, 0.5) }) })).codes,
    ).toEqual([code]);
  });

  it("two places with one code are kept apart, and the earlier has it plain", async () => {
    const { codes, said, tracks } = await load({
      "a.rnx": rinexText({ code: "FANG", receiver: { markerName: "HAXI" }, span: hours(1, 2) }),
      "b.rnx": rinexText(),
    });
    expect(codes).toEqual(["HAXI", "HAXI_2"]);
    expect(tracks[0]).toEqual(daily.tracks[0]);
    expect(said).toMatch(/a\.rnx: HAXI is the code of a station at another place/);
  });

  it("two places with one code and no positions are not merged", async () => {
    const receiver = { markerName: "HAXI", positionM: undefined };
    const { tracks, said } = await load({
      "a.rnx": rinexText({ receiver, span: hours(0, 1) }),
      "b.rnx": rinexText({ code: "FANG", receiver, span: hours(1, 2) }),
    });
    expect(Math.max(...tracks[0].samples.timeGps)).toBeLessThan(hours(0, 1).endGps);
    expect(said).toMatch(/b\.rnx: It was recorded 4\d\.\d km from the other files of HAXI/);
  });

  it("a receiver that changes site within a file gives two stations", async () => {
    const { codes } = await load({
      "moved.rnx":
        rinexText({ span: hours(0, 1) }) + rinexText({ code: "FANG", span: hours(2, 3) }),
    });
    expect(codes).toEqual(["FANG", "HAXI"]);
  });
});

describe("positions", () => {
  it.each([
    ["zero", [0, 0, 0], "solved from the pseudoranges"],
    ["absent", undefined, "solved from the pseudoranges"],
    ["another station's", positionOf("FANG"), "km from where the pseudoranges put the receiver"],
  ])("%s in the header: solved", async (_, positionM, message) => {
    const network = await load({ "odd.rnx": rinexText({ receiver: { positionM } }) });
    expect(offsetM(network)).toBeLessThan(30);
    expect(network.said).toContain(message);
  });

  it("a station list gives the name and the position", async () => {
    const { tracks } = await load({
      "zero.rnx": rinexText({ receiver: { positionM: [0, 0, 0] } }),
      "list.csv": "code,name,latitude,longitude,height\nhaxi,哈西,45.7001,126.5801,151\n",
    });
    expect(tracks[0].station).toMatchObject({ name: "哈西", latitudeDeg: 45.7001, heightM: 151 });
  });

  it.each([
    [
      "5 km off is used, with a warning",
      "45.745,126.58",
      45.745,
      /HAXI: .* km from .*used as given/,
    ],
    ["with a lost sign is overruled", "-45.7,126.58", 45.7, /HAXI: .* km from .*theirs is used/],
  ])("a listed position %s", async (_, position, latitudeDeg, warning) => {
    const { tracks, said } = await load({
      "a.rnx": rinexText({ span: hours(0, 1) }),
      "list.csv": `code,latitude,longitude,height\nHAXI,${position},151\n`,
    });
    expect(tracks[0].station.latitudeDeg).toBeCloseTo(latitudeDeg, 2);
    expect(said).toMatch(warning);
  });

  it("with no position and no satellite clocks, the station is refused", async () => {
    const table = structuredClone(simulation.orbitTable());
    for (const orbit of table.satellites.values()) orbit.clockOffsetsSeconds.fill(Number.NaN);
    const { codes, said } = await load({
      "zero.rnx": rinexText({ receiver: { positionM: [0, 0, 0] } }),
      "orbits.sp3": orbitText(table),
    });
    expect(codes).toEqual([]);
    expect(said).toMatch(/zero\.rnx: The header has no position.*station list/);
  });
});
