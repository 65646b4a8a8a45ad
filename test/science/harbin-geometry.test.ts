import {
  CLASSICAL_KINDS,
  DEFAULT_BASIS_SETTINGS,
  fieldOf,
  fitClassical,
  runStudy,
  selectSamples,
} from "@ionoscope/ionosphere";
import { createSimulation, HARBIN_STUDY } from "@ionoscope/simulator";
import { describe, expect, it } from "vitest";
import { rms } from "../support/figures";
import { errorsAgainstTruthTecu, simulatedTracks } from "../support/simulated-tracks";

const { window, satellitesByStation } = HARBIN_STUDY;
const isWarned = ({ model }) => model.warnings.some(({ code }) => code === "WEAK_GEOMETRY");

describe("the published study's satellites on the simulated Harbin day", () => {
  const simulation = createSimulation();
  const tracks = ["DUIQ", "SHCH"].map((code) => simulatedTracks(simulation, code).tracks);
  const settings = { ...DEFAULT_BASIS_SETTINGS, window, kinds: CLASSICAL_KINDS, joint: false };
  const products = { gim: [], biases: [] };
  const chosen = runStudy(tracks, { ...settings, satellitesByStation }, products);
  const everySatellite = runStudy(tracks, settings, products);
  const fitOf = (study, station, kind) =>
    study.fits.find((fit) => fit.station === station && fit.model.kind === kind);

  // The reference figures are an independent implementation's, on the same orbital elements.
  it.for([
    ["DUIQ with G27", chosen, "DUIQ", [4.1, 9.4, 19.0, 18.9]],
    ["SHCH with G24", chosen, "SHCH", [3.5, 5.5, 9.2, 7.0]],
    ["DUIQ with every satellite", everySatellite, "DUIQ", [3.5, 5.4, 7.2, 6.5]],
  ])(
    "gives %s the reference dilution within 15 percent",
    async ([, study, station, reference], { annotate }) => {
      const dilutions = CLASSICAL_KINDS.map((kind) => fitOf(study, station, kind).model.dilution);
      await annotate(dilutions.map((dilution) => dilution.toFixed(1)).join(" "));
      for (const [i, dilution] of dilutions.entries())
        expect(Math.abs(dilution / reference[i] - 1)).toBeLessThan(0.15);
    },
  );

  it("warns about DUIQ and advises G24, and does not warn about SHCH", () => {
    expect(chosen.fits.filter(isWarned).map((fit) => `${fit.station} ${fit.model.kind}`)).toEqual([
      "DUIQ harmonic",
      "DUIQ polynomial",
    ]);
    const { advice, model } = fitOf(chosen, "DUIQ", "polynomial");
    expect(advice.find(({ satellite }) => satellite === "G24").dilution).toBeLessThan(
      model.dilution / 2,
    );
  });
});

it("makes the polynomial clearly worse with G27 than with G24 over 20 seeds, at about the same m0", async ({
  annotate,
}) => {
  // Every pass that touches the window lies whole in this span, so it is levelled as in the full day.
  const span = { startGps: window.startGps - 6 * 3600, endGps: window.endGps + 4 * 3600 };
  const runs = Array.from({ length: 20 }, (_, i) => {
    const simulation = createSimulation({ seed: i + 1, span });
    const { tracks } = simulatedTracks(simulation, "DUIQ");
    return [satellitesByStation.DUIQ, satellitesByStation.SHCH].map((satellites) => {
      const used = selectSamples(tracks, { window, satellites });
      const model = fitClassical("polynomial", [used], window);
      return {
        m0Tecu: model.m0Tecu,
        errorTecu: rms(errorsAgainstTruthTecu(fieldOf(model), simulation, used)),
      };
    });
  });
  const [withG27, withG24] = [0, 1].map((choice) => ({
    m0Tecu: rms(runs.map((run) => run[choice].m0Tecu)),
    errorTecu: rms(runs.map((run) => run[choice].errorTecu)),
  }));
  const worseSeeds = runs.filter(([g27, g24]) => g27.errorTecu > g24.errorTecu).length;
  await annotate(JSON.stringify({ withG27, withG24, worseSeeds }));

  // By chance, 18 of 20 would come up once in 5000 tries.
  expect(worseSeeds).toBeGreaterThanOrEqual(18);
  // The added error is one that m0 gives no hint of.
  expect(withG27.errorTecu - withG24.errorTecu).toBeGreaterThan(2 * withG27.m0Tecu);
  expect(Math.abs(withG27.m0Tecu / withG24.m0Tecu - 1)).toBeLessThan(0.1);
});
