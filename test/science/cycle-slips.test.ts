import { createSimulation, HARBIN_STATIONS } from "@ionoscope/simulator";
import { beforeAll, describe, expect, it } from "vitest";
import { simulatedTracks } from "../support/simulated-tracks";

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
/** The sample before a slip has to be above the 15° mask too. */
const LOWEST_VISIBLE_DEG = 15.3;

const sameEpoch = (a) => (b) => a.satellite === b.satellite && a.timeGps === b.timeGps;
const kindOf = ({ cycles }) => cycles.map(Math.abs).join();
const shareFound = (slips) => slips.filter((slip) => slip.found).length / slips.length;

describe("cycle slips over ten simulated station-days", () => {
  const injected = [];
  const reported = [];

  beforeAll(() => {
    for (const seed of SEEDS) {
      const simulation = createSimulation({ seed, slipsPerHour: 0.6 });
      const { slips, injectedSlips } = simulatedTracks(simulation, HARBIN_STATIONS[seed % 5].code);
      for (const slip of injectedSlips) {
        if (slip.elevationDeg >= LOWEST_VISIBLE_DEG)
          injected.push({ ...slip, found: slips.find(sameEpoch(slip)) });
      }
      for (const slip of slips)
        reported.push({ ...slip, seed, truth: injectedSlips.find(sameEpoch(slip)) });
    }
  });

  it("finds at least 99 % at their very epoch", async ({ annotate }) => {
    await annotate(`${injected.filter((slip) => slip.found).length} of ${injected.length} found`);
    expect(injected.length).toBeGreaterThan(700);
    expect(shareFound(injected)).toBeGreaterThanOrEqual(0.99);
  });

  it.for(["1,1", "9,7", "1,0", "0,1", "77,60"])(
    "finds unflagged slips of (%s) cycles",
    async (kind, { annotate }) => {
      const slips = injected.filter((slip) => !slip.flagged && kindOf(slip) === kind);
      await annotate(`${slips.filter((slip) => slip.found).length} of ${slips.length} found`);
      expect(slips.length).toBeGreaterThan(50);
      expect(shareFound(slips)).toBeGreaterThanOrEqual(0.95);
    },
  );

  it("repairs most, and every repair by the right cycles", async ({ annotate }) => {
    const repairs = reported.filter((slip) => slip.repairedCycles);
    await annotate(`${repairs.length} of ${reported.length} repaired`);
    expect(repairs.length).toBeGreaterThan(injected.length / 2);
    expect(
      repairs.filter(
        (slip) => String(slip.repairedCycles) !== String(slip.truth?.cycles ?? [0, 0]),
      ),
    ).toEqual([]);
  });

  it("seldom sees a slip where there is none", async ({ annotate }) => {
    const falseAlarms = reported.filter((slip) => !slip.truth);
    await annotate(`${falseAlarms.length} false alarms`);
    expect(falseAlarms.length).toBeLessThan(2 * SEEDS.length);
  });
});

it.each(["code", "codeAndPhase"])("takes no 1 ms clock jump in %s for a slip", (clockJumps) => {
  const [steered, jumping] = [undefined, clockJumps].map((jumps) =>
    simulatedTracks(createSimulation({ slipsPerHour: 0, clockJumps: jumps }), "HAXI"),
  );
  expect(jumping.slips).toEqual(steered.slips);
  expect(jumping.tracks.arcs).toHaveLength(steered.tracks.arcs.length);
});
