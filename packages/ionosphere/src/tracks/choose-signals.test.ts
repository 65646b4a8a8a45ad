import { expect, it } from "vitest";
import { chooseSignals } from "./choose-signals";

const ROWS = Array.from({ length: 100 }, (_, row) => row);

/** `offered` lists observables, each with the number of the 100 samples that have it: `C1W:40`. */
function choose(system, offered, channel) {
  const observables = new Map(
    offered.split(" ").map((entry) => {
      const [code, count = 100] = entry.split(":");
      return [
        code,
        { values: Float64Array.from(ROWS, (row) => (row < Number(count) ? 1 : Number.NaN)) },
      ];
    }),
  );
  const choice = chooseSignals(system, { observables }, ROWS, channel);
  return (
    choice &&
    `${choice.first.code}-${choice.second.code} ${choice.first.frequencyHz / 1e6} ${choice.rows.length}`
  );
}

it.each([
  [
    "several tracking codes on a band",
    "G",
    "C1C C1W L1C C2L L2L C2W L2W C5Q L5Q",
    "C1W-C2W 1575.42 100",
  ],
  ["C1 without P1", "G", "C1C L1C C2W L2W", "C1C-C2W 1575.42 100"],
  ["P1 with a few holes", "G", "C1C C1W:95 L1C C2W L2W", "C1W-C2W 1575.42 95"],
  ["P1 for part of the pass only", "G", "C1C C1W:40 L1C C2W L2W", "C1C-C2W 1575.42 100"],
  ["L5 without L2", "G", "C1C L1C C5Q L5Q", "C1C-C5Q 1575.42 100"],
  ["BeiDou B1I with B3I", "C", "C2I L2I C7I L7I C6I L6I", "C2I-C6I 1561.098 100"],
  ["BeiDou B1C with B2a", "C", "C1P L1P C5P L5P", "C1P-C5P 1575.42 100"],
  ["one frequency", "G", "C1C L1C", undefined],
  ["a second code without its phase", "E", "C1C L1C C5Q", undefined],
])("%s", (_, system, offered, expected) => {
  expect(choose(system, offered)).toBe(expected);
});

it("takes a GLONASS frequency from the channel", () => {
  expect(choose("R", "C1C L1C C2P L2P", -4)).toBe("C1C-C2P 1599.75 100");
});
