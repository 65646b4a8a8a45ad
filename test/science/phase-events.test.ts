import { createSimulation, HARBIN_DAY } from "@ionoscope/simulator";
import { expect, it } from "vitest";
import { simulatedTracks } from "../support/simulated-tracks";

const simulation = createSimulation({
  span: { startGps: HARBIN_DAY.startGps, endGps: HARBIN_DAY.startGps + 3 * 3600 },
  slipsPerHour: 0,
});
const clean = simulatedTracks(simulation, "HAXI");
const arc = clean.tracks.arcs.find(({ firstRow, endRow }) => endRow - firstRow > 250);
const eventRow = arc.firstRow + 120;

/** The tracks after `change(observables, row)` has altered one satellite's observations at one epoch. */
function edited(change) {
  const recording = simulation.observe("HAXI");
  const { timeGps, observables } = recording.observations.satellites.find(
    ({ satellite }) => satellite === arc.satellite,
  );
  change(Object.fromEntries(observables), timeGps.indexOf(clean.tracks.samples.timeGps[eventRow]));
  return simulatedTracks({ ...simulation, observe: () => recording }, "HAXI");
}

const withIonosphericStep = (stepTecu) =>
  edited((observables, row) => {
    for (const [band, hz] of [
      [1, 1575.42e6],
      [2, 1227.6e6],
    ]) {
      const delayM = (40.3e16 * stepTecu) / hz ** 2;
      for (let later = row; later < observables.C1W.values.length; later++) {
        observables[`C${band}W`].values[later] += delayM;
        observables[`L${band}W`].values[later] -= (delayM * hz) / 299_792_458;
      }
    }
  });

it("never repairs a step of 0.513 TECU, which in TEC looks exactly like a (1, 1) slip", () => {
  expect(withIonosphericStep(-0.513).slips.filter((slip) => slip.repairedCycles)).toEqual([]);
  expect(withIonosphericStep(0.513).slips.filter((slip) => slip.repairedCycles)).toEqual([]);
});

it.each([1, 3, -20])("keeps a sudden step of %f TECU in the ionosphere", (stepTecu) => {
  const { tracks, slips } = withIonosphericStep(stepTecu);
  const stepOf = ({ samples }) => samples.stecTecu[eventRow] - samples.stecTecu[eventRow - 1];
  expect(slips).toEqual(clean.slips);
  expect(stepOf(tracks) - stepOf(clean.tracks)).toBeCloseTo(stepTecu, 4);
});

it.each([
  [
    "a phase that is off for one epoch",
    "phaseOutlier",
    ({ L1W }, row) => L1W.values.fill(L1W.values[row] + 3.3, row, row + 1),
  ],
  ["a missing phase", "missingSignal", ({ L2W }, row) => L2W.values.fill(Number.NaN, row, row + 1)],
])("drops and counts %s, and the arc runs on", (_, reason, change) => {
  const { tracks, quality } = edited(change);
  expect(tracks.arcs).toHaveLength(clean.tracks.arcs.length);
  expect(quality[0].droppedSamples[reason]).toBe(1);
  expect(quality[0].keptSamples).toBe(clean.quality[0].keptSamples - 1);
});

it("runs on through a loss-of-lock flag when the phase did not jump", () => {
  const { tracks } = edited(({ L1W }, row) => L1W.lossOfLock.fill(1, row, row + 1));
  expect(tracks).toEqual(clean.tracks);
});

it("starts a new arc at a jump of half a cycle, which no integers repair", () => {
  const { tracks, slips } = edited(({ L2W }, row) =>
    L2W.values.set(
      L2W.values.subarray(row).map((cycles) => cycles + 10.5),
      row,
    ),
  );
  expect(tracks.arcs).toHaveLength(clean.tracks.arcs.length + 1);
  expect(slips.filter((slip) => slip.repairedCycles)).toEqual([]);
});
