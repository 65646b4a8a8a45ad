import { tecuPerNs } from "@ionoscope/gnss";
import {
  calibratedTec,
  dstecErrors,
  fitKriging,
  gimField,
  joinedKrigingField,
  krigingField,
  mappingFactor,
  scoreLeftOutStation,
  selectSamples,
  windowFigures,
} from "@ionoscope/ionosphere";
import { createSimulation, HARBIN_DAY, spreadStations } from "@ionoscope/simulator";
import { beforeAll, describe, expect, it } from "vitest";
import { mean, rms } from "../support/figures";
import { errorsAgainstTruthTecu, simulatedTracks } from "../support/simulated-tracks";

const hours = (from, to) => ({
  startGps: HARBIN_DAY.startGps + from * 3600,
  endGps: HARBIN_DAY.startGps + to * 3600,
});

function simulate(settings) {
  const simulation = createSimulation(settings);
  const network = simulation.settings.stations.map(
    ({ code }) => simulatedTracks(simulation, code).tracks,
  );
  return { simulation, network };
}

const pointsOf = (rows) => ({
  timeGps: Float64Array.from(rows, (row) => row[0]),
  latitudeDeg: Float64Array.from(rows, (row) => row[1]),
  longitudeDeg: Float64Array.from(rows, (row) => row[2]),
});
const steps = (count, valueAt) => Array.from({ length: count }, (_, i) => valueAt(i));
const largestBend = (values) =>
  Math.max(
    ...steps(values.length - 2, (i) => Math.abs(values[i] - 2 * values[i + 1] + values[i + 2])),
  );

describe("the network model of three simulated stations", () => {
  const window = hours(2, 8);
  const noonGps = hours(4, 4).startGps;
  let [simulation, network, model, field] = [];
  beforeAll(() => {
    ({ simulation, network } = simulate({ span: window, stations: spreadStations(3) }));
    model = fitKriging(network, window);
    field = krigingField(model);
  });
  const trueBiasNs = ({ station, satellite }) =>
    simulation.biases.find((bias) => bias.station === station && bias.satellite === satellite)
      .biasNs;
  const satelliteBiases = ({ biases }) => biases.filter(({ satellite }) => satellite);

  it("finds the true VTEC, within its sigma", () => {
    const errors = errorsAgainstTruthTecu(field, simulation, network[0]);
    const sigmas = field.verticalSigmaTecu(network[0].samples);
    expect(rms(errors)).toBeLessThan(1);
    expect(rms(errors.map((error, row) => error / sigmas[row]))).toBeLessThan(1.5);
    expect(model).toMatchObject({ simulated: true, warnings: [] });
  });

  it("makes satellite biases sum to zero without a product, and says so", () => {
    expect(model.biasDatum).toEqual([{ system: "G", codes: "C1W-C2W", source: "zeroMean" }]);
    expect(satelliteBiases(model).reduce((sum, { biasNs }) => sum + biasNs, 0)).toBeCloseTo(0, 2);
  });

  it("holds to a bias product, but for a satellite that the data contradict", () => {
    const wrong = model.satellites[3];
    const biases = simulation.biases
      .filter(({ satellite }) => satellite)
      .map((bias) => (bias.satellite === wrong ? { ...bias, biasNs: bias.biasNs + 10 } : bias));
    const held = fitKriging(network, window, { biases });
    expect(held.biasDatum[0].source).toBe("product");
    expect(held.warnings).toEqual([
      { code: "BIAS_PRODUCT_CONTRADICTED", message: expect.stringContaining(wrong) },
    ]);
    for (const bias of held.biases) {
      if (bias.satellite && bias.satellite !== wrong) expect(bias.biasNs).toBe(trueBiasNs(bias));
      else expect(Math.abs(bias.biasNs - trueBiasNs(bias))).toBeLessThan(3 * bias.sigmaNs);
    }
  });

  it("calibrates samples by the true biases", () => {
    const { station, arcs, samples } = network[1];
    const { slantTecu, verticalTecu } = calibratedTec(model, network[1]);
    const errors = arcs.map(({ satellite, firstHz, secondHz, firstRow }) => {
      const biasNs = trueBiasNs({ satellite }) + trueBiasNs({ station: station.code });
      return (
        slantTecu[firstRow] - samples.stecTecu[firstRow] - biasNs * tecuPerNs(firstHz, secondHz)
      );
    });
    expect(rms(errors)).toBeLessThan(1.2);
    expect(verticalTecu[0] * mappingFactor(samples.elevationDeg[0], 350)).toBeCloseTo(
      slantTecu[0],
      9,
    );
  });

  it("widens its sigma far from the data, in place and in time", () => {
    const [near, far, antipodes, tomorrow] = field.verticalSigmaTecu(
      pointsOf([
        [noonGps, 45.7, 126.6],
        [noonGps, 15, 126.6],
        [noonGps, -45, -53],
        [noonGps + 129_600, 45.7, 126.6],
      ]),
    );
    expect(far).toBeGreaterThan(2 * near);
    expect(antipodes).toBeGreaterThan(far);
    expect(tomorrow).toBeGreaterThan(2 * near);
  });

  it("has no seams", () => {
    expect(
      largestBend(field.verticalTecu(pointsOf(steps(4000, (i) => [noonGps, 45, 90 + i / 50])))),
    ).toBeLessThan(0.005);
    expect(
      largestBend(field.verticalTecu(pointsOf(steps(7200, (i) => [noonGps + i, 45, 126])))),
    ).toBeLessThan(0.005);
  });

  it("answers the same for a ray alone as among others, and NaN for nonsense", () => {
    const { station, samples } = network[2];
    const one = (column) => Float64Array.of(column[900], column[900], Number.NaN);
    const rays = {
      timeGps: one(samples.timeGps),
      azimuthDeg: one(samples.azimuthDeg),
      elevationDeg: one(samples.elevationDeg).with(1, -5),
    };
    const expected = field.slantTecu(station, samples)[900];
    expect([...krigingField(model).slantTecu(station, rays)]).toEqual([
      expected,
      Number.NaN,
      Number.NaN,
    ]);
    expect([
      ...field.verticalTecu(
        pointsOf([
          [noonGps, 91, 0],
          [Number.NaN, 0, 0],
        ]),
      ),
    ]).toEqual([Number.NaN, Number.NaN]);
  });

  it("is judged in a window by that window's samples alone", () => {
    const part = hours(3.5, 5);
    const maps = [simulation.globalMaps()];
    const inside = network.map((tracks) => selectSamples(tracks, { window: part }).samples);
    const [vtecTecu, mapTecu] = [field, gimField(maps)].map((source) =>
      inside.flatMap((samples) => [...source.verticalTecu(samples)]),
    );
    const differencesTecu = vtecTecu.map((tecu, row) => tecu - mapTecu[row]);
    expect(windowFigures(model, network, [part, hours(9, 10)], maps)).toMatchObject([
      {
        observations: vtecTecu.length,
        meanVtecTecu: expect.closeTo(mean(vtecTecu), 9),
        gim: {
          meanTecu: expect.closeTo(mean(differencesTecu), 9),
          rmsTecu: expect.closeTo(rms(differencesTecu), 9),
        },
      },
    ]);
  });

  it("does not depend on the order of the stations", () => {
    expect(fitKriging(network.toReversed(), window)).toEqual(model);
  });

  it("gives a left-out station no part in the fit that scores it", () => {
    const [target, ...others] = network;
    const [score] = scoreLeftOutStation(target.station.code, network, {
      kinds: ["kriging"],
      windows: [hours(2, 4), hours(4, 8)],
    });
    expect(score.dstecRmsTecu).toBeCloseTo(
      rms(dstecErrors(krigingField(fitKriging(others, window)), target).errorTecu),
      12,
    );
    expect(score.dstecRmsTecu).toBeLessThan(0.02 * score.observedRmsTecu);
  });

  it("refuses a window with too few samples, and names a station with too few", () => {
    expect(fitKriging(network, hours(20, 21)).refusal).toMatch(/no samples/);
    const brief = network.map((tracks) => selectSamples(tracks, { window: hours(3, 3.1) }));
    expect(fitKriging(brief, window).refusal).toMatch(/20 minutes/);
    expect(
      fitKriging([brief[0], selectSamples(network[1], { window: hours(3, 4) })], window),
    ).toMatchObject({
      stations: [network[1].station.code],
      warnings: [{ code: "STATION_NOT_USED" }],
    });
  });
});

describe("the network model of other networks", () => {
  const around = (latitudeDeg, longitudeDeg) => {
    const centre = { latitudeDeg, longitudeDeg };
    return { centre, stations: spreadStations(2, centre) };
  };

  it.for([
    ["across 180°", around(-17, 180), 1],
    ["at a pole", around(90, 0), 1],
    ["for one station and one hour", { span: hours(4, 5), stations: spreadStations(1) }, 1],
    ["for samples five minutes apart", { intervalSeconds: 300, stations: spreadStations(2) }, 1],
    ["for stations 2000 km apart", { stations: spreadStations(2, undefined, 2000) }, 2],
  ])("is right within its sigma %s", ([, settings, regions]) => {
    const { simulation, network } = simulate({ span: hours(2, 6), ...settings });
    const model = fitKriging(network, simulation.settings.span);
    const field = krigingField(model);
    expect(model.regions).toHaveLength(regions);
    for (const tracks of network) {
      const errorTecu = rms(errorsAgainstTruthTecu(field, simulation, tracks));
      expect(errorTecu).toBeLessThan(
        Math.min(2.5, 2 * rms(field.verticalSigmaTecu(tracks.samples))),
      );
    }
  });

  it("ties the stations of a larger network to one level", () => {
    const { simulation, network } = simulate({
      span: hours(3, 6),
      stations: spreadStations(13, undefined, 100),
    });
    const [rover, ...stations] = network;
    const model = fitKriging(stations, simulation.settings.span);
    const errorsNs = model.biases
      .filter(({ station }) => station)
      .map(
        ({ station, biasNs }) =>
          biasNs - simulation.biases.find((bias) => bias.station === station).biasNs,
      );
    expect(errorsNs).toHaveLength(12);
    expect(rms(errorsNs.map((ns) => ns - mean(errorsNs)))).toBeLessThan(0.1);
    const field = krigingField(model);
    expect(rms(dstecErrors(field, rover).errorTecu)).toBeLessThan(0.1);
    expect(
      largestBend(
        field.verticalTecu(
          pointsOf(steps(1000, (i) => [hours(4, 4).startGps, 40 + i / 80, 120 + i / 80])),
        ),
      ),
    ).toBeLessThan(0.005);
  });

  it("carries on smoothly over midnight", () => {
    const { network } = simulate({ span: hours(20, 28), stations: spreadStations(2) });
    const pieces = [hours(0, 24), hours(24, 48)]
      .map((day) => fitKriging(network, day))
      .map((model) => ({ model, field: krigingField(model) }));
    const points = pointsOf(steps(7201, (i) => [hours(23, 23).startGps + i, 45.7, 126.6]));
    const [before, after] = pieces.map(({ field }) => field.verticalTecu(points));
    const joined = joinedKrigingField(pieces).verticalTecu(points);
    expect(Math.abs(before[3600] - after[3600])).toBeLessThan(1);
    expect(largestBend(joined)).toBeLessThan(0.005);
    expect([joined[0], joined[3600], joined[7200]]).toEqual([
      before[0],
      (before[3600] + after[3600]) / 2,
      after[7200],
    ]);
  });

  it("reports negative VTEC instead of clipping it", () => {
    const thinShell = { heightKm: 350, vtecTecu: () => -3 };
    const { network } = simulate({ span: hours(2, 6), stations: spreadStations(1), thinShell });
    const model = fitKriging(network, hours(2, 6));
    expect(model.meanVtecTecu).toBeCloseTo(-3, 0);
    expect(model.warnings.map(({ code }) => code)).toEqual(["NEGATIVE_VTEC"]);
  });
});
