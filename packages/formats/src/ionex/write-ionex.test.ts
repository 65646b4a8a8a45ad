import { secondsFromCalendar } from "@ionoscope/gnss";
import { expect, it } from "vitest";
import { byteSourceOf } from "../byte-source";
import { readGnssFiles } from "../read-gnss-files";
import { writeIonex } from "./write-ionex";

const START_GPS = secondsFromCalendar(2021, 1, 1, 23);
const CELLS = 2 * 2 * 17;
const maps = {
  epochsGps: Float64Array.of(START_GPS, START_GPS + 3600),
  latitudes: { firstDeg: 52.3, stepDeg: -0.1, count: 2 },
  longitudes: { firstDeg: -0.5, stepDeg: 0.5, count: 17 },
  shellHeightKm: 350,
  vtecTecu: Float32Array.from({ length: CELLS }, (_, i) => [Number.NaN, 99.99, 123.45][i] ?? i / 4),
  rmsTecu: new Float32Array(CELLS).fill(0.25),
  simulated: true,
};
const p1p2 = { system: "G", firstCode: "C1W", secondCode: "C2W", sigmaNs: 0.125 };
const biases = [
  { ...p1p2, satellite: "G02", biasNs: -7.5 },
  { ...p1p2, station: "DELF", biasNs: 12.25 },
];
const write = (header, written = maps) => [...writeIonex(written, header)].join("");

it("writes rows of 16 values, with 9999 for missing ones only", () => {
  const lines = write({ exponent: -2 }).split("\n");
  const start = lines.findIndex((line) => line.includes("START OF TEC MAP"));
  expect(lines.slice(start + 1, start + 5)).toEqual([
    "  2021     1     1    23     0     0                        EPOCH OF CURRENT MAP",
    "    52.3  -0.5   7.5   0.5 350.0                            LAT/LON1/LON2/DLON/H",
    " 9999 999812345   75  100  125  150  175  200  225  250  275  300  325  350  375",
    "  400",
  ]);
});

it("writes P1-P2 biases in their columns, and no others", () => {
  const text = write({
    biases: [...biases, { ...p1p2, firstCode: "C1C", satellite: "G03", biasNs: 1 }],
  });
  expect(text.split("\n").filter((line) => line.includes("/ BIAS /"))).toEqual([
    "   G02    -7.500     0.125                                  PRN / BIAS / RMS    ",
    "   G  DELF                    12.250     0.125              STATION / BIAS / RMS",
  ]);
});

it("is read back with its RMS maps, biases and label", async () => {
  const [file] = await readGnssFiles(
    byteSourceOf("test", Buffer.from(write({ exponent: -2, biases }))),
  );
  expect(file).toMatchObject({
    warnings: [],
    biases,
    maps: { epochsGps: maps.epochsGps, simulated: true, rmsTecu: maps.rmsTecu },
  });
  expect(file.maps.vtecTecu.subarray(2)).toEqual(maps.vtecTecu.subarray(2));
  expect(file.maps.vtecTecu[0]).toBeNaN();
});

it("refuses a grid that the format cannot hold", () => {
  const longitudes = { ...maps.longitudes, stepDeg: 0.25 };
  expect(() => write({}, { ...maps, longitudes })).toThrow("multiples of 0.1°");
});
