import { secondsFromCalendar } from "@ionoscope/gnss";
import { describe, expect, it } from "vitest";
import { byteSourceOf } from "../byte-source";
import { readGnssFiles } from "../read-gnss-files";

const read = async (text) => (await readGnssFiles(byteSourceOf("gim", Buffer.from(text))))[0];

const DAY = secondsFromCalendar(2021, 3, 4);
const labelled = (content, label) => `${content.padEnd(60)}${label}\n`;
const columns = (values, width) => values.map((value) => String(value).padStart(width)).join("");
const exponent = (power) => labelled(columns([power], 6), "EXPONENT");
const row = (latitude, values) =>
  `${labelled(`  ${columns([latitude, "120.0", "130.0", "5.0", "450.0"], 6)}`, "LAT/LON1/LON2/DLON/H")}${columns(values, 5)}\n`;

const map = (hour, { north = [101, 102, 103], between = "", kind = "TEC", day = 4 } = {}) =>
  labelled("     1", `START OF ${kind} MAP`) +
  labelled(columns([2021, 3, day, hour, 0, 0], 6), "EPOCH OF CURRENT MAP") +
  row("50.0", north) +
  between +
  row("45.0", [200, 210, 220]) +
  labelled("     1", `END OF ${kind} MAP`);

const ionex = (maps, header = "") =>
  labelled("     1.0            IONOSPHERE MAPS     GPS", "IONEX VERSION / TYPE") +
  labelled("   450.0 450.0   0.0", "HGT1 / HGT2 / DHGT") +
  labelled("    50.0  45.0  -5.0", "LAT1 / LAT2 / DLAT") +
  labelled("   120.0 130.0   5.0", "LON1 / LON2 / DLON") +
  header +
  labelled("", "END OF HEADER") +
  maps.join("") +
  labelled("", "END OF FILE");

const valuesOf = (values) => Array.from(values, (value) => Number(value.toFixed(3)));

describe("IONEX", () => {
  it.each([13, 25])("%i maps, the last at hour 24", async (count) => {
    const hours = Array.from({ length: count }, (_, i) => (i * 24) / (count - 1));
    const { maps, warnings } = await read(ionex(hours.map((hour) => map(hour))));
    expect([...maps.epochsGps]).toEqual(hours.map((hour) => DAY + 3600 * hour));
    expect(maps).toMatchObject({
      latitudes: { firstDeg: 50, stepDeg: -5, count: 2 },
      longitudes: { firstDeg: 120, stepDeg: 5, count: 3 },
      shellHeightKm: 450,
      simulated: false,
    });
    expect(valuesOf(maps.vtecTecu.slice(-6))).toEqual([10.1, 10.2, 10.3, 20, 21, 22]);
    expect(warnings).toEqual([]);
  });

  it("five-digit values that touch, and 9999", async () => {
    const { maps } = await read(ionex([map(0, { north: [10157, 12345, 9999] })], exponent(-2)));
    expect(valuesOf(maps.vtecTecu)).toEqual([101.57, 123.45, NaN, 2, 2.1, 2.2]);
  });

  it("an EXPONENT inside a map holds until the next", async () => {
    const { maps } = await read(
      ionex([map(0, { between: exponent(0) }), map(2, { between: exponent(-2) })]),
    );
    expect(valuesOf(maps.vtecTecu)).toEqual([
      10.1, 10.2, 10.3, 200, 210, 220, 101, 102, 103, 2, 2.1, 2.2,
    ]);
  });

  it("text beyond column 80 does not hide an EXPONENT", async () => {
    const numbered = `${exponent(-2).trimEnd().padEnd(80)}00000017\n`;
    const { maps } = await read(ionex([map(0)], numbered));
    expect(maps.vtecTecu[0]).toBeCloseTo(1.01);
  });

  it("two maps for one midnight", async () => {
    const file = await read(ionex([map(24), map(0, { day: 5, north: [1, 2, 3] })]));
    expect([...file.maps.epochsGps]).toEqual([DAY + 86_400]);
    expect(file.maps.vtecTecu[0]).toBeCloseTo(10.1);
    expect(file.warnings[0]).toMatch(/second map for one time/);
  });

  it("RMS for only one of two maps", async () => {
    const { maps } = await read(ionex([map(0), map(2), map(2, { kind: "RMS", north: [5, 6, 7] })]));
    expect(valuesOf(maps.rmsTecu.slice(5, 8))).toEqual([NaN, 0.5, 0.6]);
  });

  it("a row that lost a value", async () => {
    const file = await read(ionex([map(0, { north: [101, 103] })]));
    expect(valuesOf(file.maps.vtecTecu)).toEqual([NaN, NaN, NaN, 20, 21, 22]);
    expect(file.warnings).toEqual(["gim:9: took a row with too few or too many values as missing"]);
  });

  it("cut off inside a map", async () => {
    const file = await read(ionex([map(0), map(2)]).slice(0, -150));
    expect(file.maps.epochsGps).toHaveLength(1);
    expect(file.warnings.join()).toMatch(/cut off/);
  });

  it("a bias block with codes named for one station", async () => {
    const block =
      labelled("Reference observables for HAXI 12345M001 (G): C1C-C2W", "COMMENT") +
      labelled("    07    -1.500     0.010", "PRN / BIAS / RMS") +
      labelled("   R02     2.250     0.020", "PRN / BIAS / RMS") +
      labelled("   G  haxi 12345M001         -14.000     0.100", "STATION / BIAS / RMS");
    const validity = { startGps: DAY, endGps: DAY + 86_400 };
    expect((await read(ionex([map(0), map(24)], block))).biases).toMatchObject([
      {
        satellite: "G07",
        firstCode: "C1W",
        secondCode: "C2W",
        biasNs: -1.5,
        sigmaNs: 0.01,
        validity,
      },
      { satellite: "R02", firstCode: "C1P", secondCode: "C2P", biasNs: 2.25 },
      { station: "HAXI", system: "G", firstCode: "C1C", secondCode: "C2W", biasNs: -14 },
    ]);
  });

  it.each([
    ["a grid of billions of cells", "   -90.0  90.0 1E-07", "LAT1 / LAT2 / DLAT", /maps need over/],
    ["a step of zero", "    50.0  45.0   0.0", "LAT1 / LAT2 / DLAT", /not a grid/],
    ["several heights", "   100.0 900.0  50.0", "HGT1 / HGT2 / DHGT", /single-layer/],
  ])("%s", async (_, content, label, reason) => {
    expect((await read(ionex([map(0)], labelled(content, label)))).problem.reason).toMatch(reason);
  });

  it("a million maps promised", async () => {
    const file = await read(ionex([map(0)], labelled("999999", "# OF MAPS IN FILE")));
    expect(file.warnings).toEqual(["gim: the file holds 1 of its 999999 maps"]);
  });
});
