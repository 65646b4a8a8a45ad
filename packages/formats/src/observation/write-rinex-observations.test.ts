import { secondsFromCalendar } from "@ionoscope/gnss";
import { describe, expect, it } from "vitest";
import { byteSourceOf } from "../byte-source";
import { readGnssFiles } from "../read-gnss-files";
import { writeRinexObservations } from "./write-rinex-observations";

const START_GPS = secondsFromCalendar(2007, 9, 19, 3, 4, 30);
const CODES = ["C1C", "C1W", "L1C", "C2W", "L2W", "L5X"];
const receiver = {
  markerName: "TEST",
  receiverType: "NONE",
  positionM: [-2634169.836, 3574206.9224, 4563810.8852],
  moving: false,
  simulated: true,
  glonassChannels: new Map(),
};

/** Two epochs; the second has lost lock, and lacks C1W. */
function satelliteNumber(prn) {
  const column = (code, i) => ({
    values: Float64Array.of(2e7 + prn + i / 8, code === "C1W" ? Number.NaN : 2.1e7 + prn + i / 8),
    ...(code[0] === "L" && { lossOfLock: Uint8Array.of(0, 1) }),
  });
  return {
    satellite: `G${String(prn).padStart(2, "0")}`,
    timeGps: Float64Array.of(START_GPS, START_GPS + 30),
    observables: new Map(CODES.map((code, i) => [code, column(code, i)])),
  };
}

function write(version, satellites, more = {}) {
  const header = {
    version,
    receiver,
    observables: { G: CODES },
    firstEpochGps: START_GPS,
    intervalSeconds: 30,
    ...more,
  };
  return [...writeRinexObservations(header, [satellites])].join("");
}
const bodyOf = (text) => text.split(/END OF HEADER *\n/)[1].split("\n");

it("lays out a RINEX 3 epoch as the specification does", () => {
  expect(
    bodyOf(write("3.04", [satelliteNumber(7)], { observables: { G: ["C1W", "L1C"] } })),
  ).toEqual([
    "> 2007 09 19 03 04 30.0000000  0  1",
    "G07  20000007.125    20000007.250",
    "> 2007 09 19 03 05  0.0000000  0  1",
    "G07                  21000007.2501",
    "",
  ]);
});

describe("with 13 satellites and 6 observables", () => {
  const satellites = Array.from({ length: 13 }, (_, i) => satelliteNumber(i + 1));

  it("continues RINEX 2 lines after 12 satellites and after 5 observables", () => {
    expect(bodyOf(write("2.11", satellites)).slice(0, 4)).toEqual([
      " 07  9 19  3  4 30.0000000  0 13G01G02G03G04G05G06G07G08G09G10G11G12",
      "                                G13",
      "  20000001.000    20000001.125    20000001.250    20000001.375    20000001.500",
      "  20000001.625",
    ]);
  });

  it.each(["2.11", "3.04"])("is read back unchanged from RINEX %s", async (version) => {
    const [file] = await readGnssFiles(
      byteSourceOf("test", Buffer.from(write(version, satellites))),
    );
    expect(file).toMatchObject({ warnings: [], observations: [{ receiver, satellites }] });
  });
});

it("keeps long, foreign and multi-line comments within their 60 columns", () => {
  const comments = [`哈尔滨\nEND OF HEADER ${"word ".repeat(20)}${"x".repeat(70)}`];
  const lines = write("3.04", [], { comments }).split("\n").slice(0, -1);
  expect(lines.map((line) => Buffer.byteLength(line))).toEqual(lines.map(() => 80));
  const kept = lines
    .filter((line) => line.slice(60).trim() === "COMMENT")
    .map((line) => line.slice(0, 60))
    .join("");
  expect([kept.match(/word/g).length, kept.match(/x/g).length]).toEqual([20, 70]);
});

it("refuses a value that would overflow its field", () => {
  const satellite = satelliteNumber(1);
  satellite.observables.get("L1C").values[0] = 1e10;
  expect(() => write("3.04", [satellite])).toThrow("does not fit in 14 columns");
});
