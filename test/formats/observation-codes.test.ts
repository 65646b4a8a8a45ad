import { expect, it } from "vitest";
import { read, samplesOf } from "./support/read";
import { rinexText } from "./support/rinex-text";

/** The code under which each of the header's types comes out; a dash if it does not. */
async function codesOf(name, version, satellite, typesText) {
  const list = typesText.split(" ");
  const types = version < 3 ? list : { [satellite[0]]: list };
  const epochs = [{ at: 0, records: { [satellite]: list.map((_, field) => field + 1) } }];
  const samples = samplesOf(await read(name, rinexText({ version, types, epochs })), satellite);
  const codeOf = (_, field) => Object.keys(samples).find((code) => samples[code][0] === field + 1);
  return list.map((type, field) => codeOf(type, field) ?? "-").join(" ");
}

it.each([
  [
    "rinex-2-gps",
    2.11,
    "G01",
    "C1 P1 L1 D1 S1 C2 P2 L2 C5 L5",
    "C1C C1W L1C - - C2X C2W L2W C5X L5X",
  ],
  ["rinex-2-glonass", 2.11, "R01", "C1 P1 L1 C2 P2 L2 C5", "C1C C1P L1C C2C C2P L2P -"],
  ["rinex-2-galileo", 2.11, "E01", "C1 L1 P2 C5 L5 C7 L7", "C1X L1X - C5X L5X C7X L7X"],
  ["rinex-2-beidou-band-1", 2.11, "C01", "C1 L1 C7 L7", "C2I L2I C7I L7I"],
  ["rinex-2-beidou-band-2", 2.11, "C01", "C2 L2 C6 L6", "C2I L2I C6I L6I"],
  ["spaceborne-2.20", 2.2, "G01", "L1 LA P1 C1", "L1W L1C C1W C1C"],
  ["several-tracking-codes", 3.04, "G01", "C2W L2W C2L L2L C2X S2X", "C2W L2W C2L L2L C2X -"],
  ["beidou-b1-as-band-1", 3.02, "C01", "C1I L1I C1X C7I", "C2I L2I C2X C7I"],
  ["beidou-b1-as-band-2", 3.02, "C01", "C2I L2I", "C2I L2I"],
  ["beidou-b1c-beside-band-2", 3.02, "C20", "C1X L1X C2I L2I", "C1X L1X C2I L2I"],
  ["beidou-b1c", 3.04, "C20", "C1P L1P C1X L1X", "C1P L1P C1X L1X"],
  ["beidou-b1i-left-in-band-1", 3.04, "C01", "C1I L1I", "C2I L2I"],
])("%s is named as in RINEX 3.04", async (name, version, satellite, types, codes) => {
  expect(await codesOf(name, version, satellite, types)).toBe(codes);
});

it("p1-on-some-satellites keeps C1 and P1 apart", async () => {
  const epochs = [{ at: 0, records: { G01: [1, 2], G02: [3, null] } }];
  const file = await read("p1-on-some", rinexText({ version: 2.11, types: ["C1", "P1"], epochs }));
  expect(samplesOf(file, "G01")).toEqual({ at: [0], lost: {}, C1C: [1], C1W: [2] });
  expect(samplesOf(file, "G02")).toEqual({ at: [0], lost: {}, C1C: [3] });
});
