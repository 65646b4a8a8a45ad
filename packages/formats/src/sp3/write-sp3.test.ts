import { secondsFromCalendar } from "@ionoscope/gnss";
import { expect, it } from "vitest";
import { byteSourceOf } from "../byte-source";
import { readGnssFiles } from "../read-gnss-files";
import { writeSp3 } from "./write-sp3";

const NOON_GPS = secondsFromCalendar(2000, 1, 1, 12);
const orbit = {
  positionsM: Float64Array.of(-15_000_250, 1500, 21_000_000, Number.NaN, Number.NaN, Number.NaN),
  clockOffsetsSeconds: Float64Array.of(-125e-6, Number.NaN),
};

function write(satellites) {
  const table = {
    epochsGps: Float64Array.of(NOON_GPS, NOON_GPS + 900),
    intervalSeconds: 900,
    satellites: new Map(satellites.map((satellite) => [satellite, orbit])),
  };
  return [...writeSp3(table, { simulated: true })].join("");
}

it("writes the 22 header lines of SP3-c, and marks what is missing", () => {
  const lines = write(["G05"]).split("\n");
  expect(lines.slice(0, 2)).toEqual([
    "#cP2000  1  1 12  0  0.00000000       2 ORBIT WGS84 FIT IONO",
    "## 1042 561600.00000000   900.00000000 51544 0.5000000000000",
  ]);
  expect(lines.slice(22)).toEqual([
    "*  2000  1  1 12  0  0.00000000",
    "PG05 -15000.250000      1.500000  21000.000000   -125.000000",
    "*  2000  1  1 12 15  0.00000000",
    "PG05      0.000000      0.000000      0.000000 999999.999999",
    "EOF",
    "",
  ]);
});

it("turns to SP3-d for more than 85 satellites", async () => {
  const satellites = [..."CEG"].flatMap((system) =>
    Array.from({ length: 34 }, (_, i) => system + String(i + 1).padStart(2, "0")),
  );
  const text = write(satellites);
  const [file] = await readGnssFiles(byteSourceOf("test", Buffer.from(text)));
  expect(text).toMatch(/^#dP.*\n.*\n\+ {2}102 {3}C01/);
  expect(file).toMatchObject({ simulated: true, satellites });
  expect(file.table.satellites.get("G34").positionsM).toEqual(orbit.positionsM);
});
