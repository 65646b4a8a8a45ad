import { lookAngles } from "@ionoscope/gnss";
import { describe, expect, it } from "vitest";
import { rms } from "../../../test/support/figures";
import { createSimulation, HARBIN_DAY, HARBIN_STATIONS, HARBIN_STUDY } from "./index";

const [L1_M, L2_M] = [0.190293672798, 0.244210213425];
const M_PER_TECU = 0.105046;
const hours = (from, to) => ({
  startGps: HARBIN_DAY.startGps + from * 3600,
  endGps: HARBIN_DAY.startGps + to * 3600,
});
const clean = { noise: false, slipsPerHour: 0 };
const column = (satellite, code) => satellite.observables.get(code).values;
const codeTecu = (satellite, row) =>
  (column(satellite, "C2W")[row] - column(satellite, "C1W")[row]) / M_PER_TECU;
const phaseTecu = (satellite, row) =>
  (L1_M * column(satellite, "L1W")[row] - L2_M * column(satellite, "L2W")[row]) / M_PER_TECU;
const satellitesOf = (options) => createSimulation(options).observe("DUIQ").observations.satellites;

function elevationsDeg(simulation, station, satellite, span) {
  const { positionsM } = simulation.orbitTable(span).satellites.get(satellite);
  return lookAngles(station, positionsM).elevationDeg;
}

describe("the simulated observations", () => {
  it("carry the slant TEC of a uniform shell, and the stated biases", () => {
    const span = hours(3, 3.001);
    const thinShell = { heightKm: 350, vtecTecu: () => 20 };
    const simulation = createSimulation({ ...clean, span, thinShell });
    const { satellites } = simulation.observe("DUIQ").observations;
    expect(satellites.length).toBeGreaterThan(5);
    for (const satellite of satellites) {
      const [elevationDeg] = elevationsDeg(
        simulation,
        HARBIN_STATIONS[0],
        satellite.satellite,
        span,
      );
      const sinZenith = (6371 / 6721) * Math.cos((elevationDeg * Math.PI) / 180);
      const biasNs =
        simulation.biases.find((bias) => bias.satellite === satellite.satellite).biasNs +
        simulation.biases.find((bias) => bias.station === "DUIQ").biasNs;
      const expectedTecu = 20 / Math.sqrt(1 - sinZenith ** 2) - 2.8539 * biasNs;
      expect(codeTecu(satellite, 0)).toBeCloseTo(expectedTecu, 2);
    }
  });

  it.each([undefined, "code", "codeAndPhase"])(
    "keep phase and code TEC in step, with clock jumps in %s",
    (clockJumps) => {
      const [satellite] = satellitesOf({ ...clean, span: hours(0, 2), clockJumps });
      const offsetsTecu = satellite.timeGps.map(
        (_, row) => phaseTecu(satellite, row) - codeTecu(satellite, row),
      );
      expect(Math.max(...offsetsTecu) - Math.min(...offsetsTecu)).toBeLessThan(0.002);

      const jumps = (valuesM) =>
        valuesM.some((m, row) => Math.abs(m - 2 * valuesM[row - 1] + valuesM[row - 2]) > 290_000);
      expect(jumps(column(satellite, "C1W"))).toBe(clockJumps !== undefined);
      expect(jumps(column(satellite, "L1W").map((cycles) => cycles * L1_M))).toBe(
        clockJumps === "codeAndPhase",
      );
    },
  );

  it("slip by exactly the listed cycles, of every kind, and flag only the listed ones", () => {
    const span = hours(0, 3);
    const { observations, slips } = createSimulation({ span, slipsPerHour: 4 }).observe("DUIQ");
    const unslipped = satellitesOf({ span, slipsPerHour: 0 });
    const seen = observations.satellites.flatMap((satellite, i) => {
      const added = (code, row) => column(satellite, code)[row] - column(unslipped[i], code)[row];
      return [...satellite.timeGps].flatMap((timeGps, row) => {
        const cycles = ["L1W", "L2W"].map(
          (code) => Math.round(added(code, row) - added(code, row - 1)) || 0,
        );
        const flagged = ["L1W", "L2W"].some(
          (code) => satellite.observables.get(code).lossOfLock[row],
        );
        return flagged || cycles.some(Boolean)
          ? [{ satellite: satellite.satellite, timeGps, cycles, flagged }]
          : [];
      });
    });
    expect(slips).toMatchObject(seen);
    const unflaggedKinds = slips
      .filter((slip) => !slip.flagged)
      .map((slip) => slip.cycles.map(Math.abs).join());
    expect(unflaggedKinds).toEqual(expect.arrayContaining(["1,1", "9,7", "1,0", "0,1", "77,60"]));
    expect(slips.some((slip) => slip.flagged)).toBe(true);
  });

  it("have code errors that last from one epoch to the next, and grow towards the horizon", () => {
    const span = hours(0, 8);
    const exact = satellitesOf({ ...clean, span });
    const rows = satellitesOf({ span }).flatMap((satellite, i) =>
      [...column(satellite, "C1W")].map((rangeM, row) => ({
        rangeM,
        errorM: rangeM - column(exact[i], "C1W")[row],
      })),
    );
    const errorsM = (chosen) => chosen.map((row) => row.errorM);
    const highM = rms(errorsM(rows.filter((row) => row.rangeM < 21e6)));
    const lowM = rms(errorsM(rows.filter((row) => row.rangeM > 24e6)));
    expect(highM).toBeGreaterThan(0.1);
    expect(lowM).toBeGreaterThan(2 * highM);
    const products = rows.slice(1).map((row, i) => row.errorM * rows[i].errorM);
    expect(
      products.reduce((a, b) => a + b) / products.length / rms(errorsM(rows)) ** 2,
    ).toBeGreaterThan(0.4);
  });

  it("depend on the seed, and not on the other stations or on the pieces asked for", () => {
    const span = hours(0, 1);
    const whole = satellitesOf({ span });
    expect(satellitesOf({ span, stations: HARBIN_STATIONS.slice(0, 1) })).toEqual(whole);
    expect(column(satellitesOf({ span, seed: 2 })[0], "C1W")).not.toEqual(column(whole[0], "C1W"));

    const receiver = createSimulation({ span }).receiver("DUIQ");
    const pieces = [hours(0, 0.5), span].map(
      ({ endGps }) => receiver.recordUntil(endGps).observations.satellites[0],
    );
    expect(pieces.flatMap((piece) => [...column(piece, "L1W")])).toEqual([
      ...column(whole[0], "L1W"),
    ]);
  });
});

describe("the simulated Harbin day", () => {
  it("has every satellite of the published study above the mask in its window", () => {
    const simulation = createSimulation();
    for (const station of HARBIN_STATIONS) {
      for (const satellite of HARBIN_STUDY.satellitesByStation[station.code]) {
        expect(
          Math.max(...elevationsDeg(simulation, station, satellite, HARBIN_STUDY.window)),
        ).toBeGreaterThan(15);
      }
    }
  });

  it("follows CODE's daily cycle and falls northward", () => {
    const { verticalTecu } = createSimulation({ disturbance: 0 });
    for (const [hour, codeMapTecu] of [
      [0, 8.5],
      [6, 11.7],
      [12, 9.7],
      [20, 4.8],
    ]) {
      const { startGps } = hours(hour, 24);
      expect(Math.abs(verticalTecu(45.7, 126.6, startGps) - codeMapTecu)).toBeLessThan(0.4);
      const slopeTecuPerDeg =
        verticalTecu(46.2, 126.6, startGps) - verticalTecu(45.2, 126.6, startGps);
      expect(Math.abs(slopeTecuPerDeg + 0.15)).toBeLessThan(0.07);
    }
  });

  it("has a global map that is near the truth, without its disturbances", () => {
    const simulation = createSimulation();
    const { epochsGps, vtecTecu } = simulation.globalMaps();
    const nodeAt45N125E = 17 * 73 + 61;
    const differencesTecu = epochsGps.map(
      (timeGps, epoch) =>
        vtecTecu[epoch * 71 * 73 + nodeAt45N125E] - simulation.verticalTecu(45, 125, timeGps),
    );
    expect(epochsGps).toHaveLength(13);
    expect(rms(differencesTecu)).toBeGreaterThan(0.02);
    expect(rms(differencesTecu)).toBeLessThan(0.5);
    expect(vtecTecu.every((tecu) => tecu > 0)).toBe(true);
  });
});
