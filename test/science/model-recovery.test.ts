import { CLASSICAL_KINDS, fieldOf, fitClassical, selectSamples } from "@ionoscope/ionosphere";
import { createSimulation, HARBIN_STUDY } from "@ionoscope/simulator";
import { describe, expect, it } from "vitest";
import { errorsAgainstTruthTecu, simulatedTracks } from "../support/simulated-tracks";

const { window } = HARBIN_STUDY;
const RAD = Math.PI / 180;
const hoursOf = (timeGps) => (timeGps % 86_400) / 3600;

/** Written in north and sun-fixed east, in tens of degrees from Harbin at 18:00. */
const local = (formula) => (latitudeDeg, longitudeDeg, timeGps) =>
  formula((latitudeDeg - 45) / 10, (longitudeDeg - 126 + 15 * (hoursOf(timeGps) - 18)) / 10);

/** A member of each family that needs its highest terms, written out apart from the models' code. */
const FAMILY_MEMBERS = {
  plane: local((n, e) => 12 - 1.5 * n + 0.7 * e),
  quadratic: local((n, e) => 12 - 1.5 * n + 0.7 * e + 0.6 * n * n - 0.2 * e * e + 0.4 * n * e),
  polynomial: local(
    (n, e) => 12 - 1.5 * n + 0.7 * e + 0.05 * e ** 3 + 0.3 * n * n * e + 0.04 * n * n * e ** 3,
  ),
  harmonic(latitudeDeg, longitudeDeg, timeGps) {
    const [poleLatitude, poleLongitude] = [79.897 * RAD, -72.027 * RAD];
    const sin =
      Math.sin(latitudeDeg * RAD) * Math.sin(poleLatitude) +
      Math.cos(latitudeDeg * RAD) *
        Math.cos(poleLatitude) *
        Math.cos(longitudeDeg * RAD - poleLongitude);
    const cos = Math.sqrt(1 - sin * sin);
    const sunFixed = (longitudeDeg + 15 * (hoursOf(timeGps) - 12)) * RAD;
    return (
      18 -
      6 * sin +
      4 * cos * Math.cos(sunFixed) +
      5 * sin * cos * cos * Math.sin(2 * sunFixed) +
      3 * cos ** 3 * Math.cos(3 * sunFixed) +
      2 * (5 * sin ** 3 - 3 * sin)
    );
  },
};

function fitTo(kind, options) {
  const simulation = createSimulation({ span: window, noise: false, slipsPerHour: 0, ...options });
  const tracks = selectSamples(simulatedTracks(simulation, "DUIQ").tracks, { window });
  const model = fitClassical(kind, [tracks], window);
  const errorsTecu = errorsAgainstTruthTecu(fieldOf(model), simulation, tracks);
  return { simulation, model, worstErrorTecu: Math.max(...errorsTecu.map(Math.abs)) };
}

describe.each(CLASSICAL_KINDS)("the %s model, without noise", (kind) => {
  it("recovers a field of its own family, and the biases, to 0.01 TECU", async ({ annotate }) => {
    const { simulation, model, worstErrorTecu } = fitTo(kind, {
      thinShell: { heightKm: 350, vtecTecu: FAMILY_MEMBERS[kind] },
    });
    await annotate(`largest error ${worstErrorTecu.toFixed(5)} TECU`);
    expect(worstErrorTecu).toBeLessThan(0.01);

    const trueNs = (name) =>
      simulation.biases.find((bias) => (bias.satellite ?? bias.station) === name).biasNs;
    expect(model.biases.length).toBeGreaterThan(8);
    for (const { satellite, biasTecu } of model.biases) {
      expect(Math.abs(biasTecu - 2.8539 * (trueNs(satellite) + trueNs("DUIQ")))).toBeLessThan(0.01);
    }
  });

  it("cannot follow the demo's ionosphere exactly", () => {
    expect(fitTo(kind, {}).model.m0Tecu).toBeGreaterThan(0.05);
  });
});
