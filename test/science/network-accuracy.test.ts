import { findCodeBias, SECONDS_PER_DAY, startOfDay } from "@ionoscope/gnss";
import {
  DEFAULT_TRACK_SETTINGS,
  fitKriging,
  gimDifference,
  gimField,
  hourlyActivity,
  krigingField,
} from "@ionoscope/ionosphere";
import { createInlineRunner, loadNetwork, pipelineTasks, surveyInputs } from "@ionoscope/pipeline";
import { beforeAll, expect, it } from "vitest";
import { runCliJson } from "../support/cli";
import { mean, rms } from "../support/figures";
import { describeWithSharedData, sharedPath } from "../support/shared-data";

const silent = {
  progress() {},
  note() {},
  warn() {},
  problem: ({ reason }) => expect.fail(reason),
};

/** Each station on its own, with every constellation, and with neither map nor bias product. */
async function fitAlone(set, stations) {
  const survey = await surveyInputs([sharedPath("data", set)], silent);
  const selection = { settings: DEFAULT_TRACK_SETTINGS, stations };
  const { tracks, products } = await loadNetwork(
    survey,
    selection,
    createInlineRunner(pipelineTasks),
    silent,
  );
  return Object.fromEntries(
    tracks.map((station) => {
      const startGps = startOfDay(station.samples.timeGps[0]);
      const model = fitKriging([station], { startGps, endGps: startGps + SECONDS_PER_DAY });
      return [station.station.code, { tracks: station, model, products }];
    }),
  );
}

/** Ours minus one product's, for GPS, in ns. Zero-mean datums are aligned over the satellites that both have. */
function biasDifferences(model, published) {
  const [receiver] = model.biases.filter(({ system, station }) => system === "G" && station);
  const [firstCode, secondCode] = receiver.codes.split("-");
  const differenceNs = ({ station, satellite, biasNs }) =>
    biasNs -
    findCodeBias(published, {
      system: "G",
      station,
      satellite,
      firstCode,
      secondCode,
      timeGps: model.window.startGps + 3600,
    })?.biasNs;
  const satellites = model.biases
    .filter(
      ({ system, satellite, codes }) => system === "G" && satellite && codes === receiver.codes,
    )
    .map(differenceNs)
    .filter(Number.isFinite);
  const datumNs = mean(satellites);
  return {
    receiver,
    receiverNs: differenceNs(receiver) + datumNs,
    satellitesNs: rms(satellites.map((ns) => ns - datumNs)),
    unalignedSatellitesNs: rms(satellites),
    unalignedReceiverNs: differenceNs(receiver),
  };
}

describeWithSharedData("each Dutch station left out in turn, with GPS", () => {
  let results;
  beforeAll(async () => {
    const options = ["--systems", "G", "--model", "harmonic,kriging"];
    ({ results } = await runCliJson(["validate", sharedPath("data/nl-2021-001"), ...options]));
  });
  const resultOf = (station, model) =>
    results.find((row) => row.station === station && row.model === model);

  // From an independent implementation: two-shell kriging with fixed hyperparameters, solved densely.
  it.for([
    ["DELF", 0.128],
    ["ZEGV", 0.111],
    ["ROVN", 0.106],
    ["WSRA", 0.123],
    ["EIJS", 0.301],
  ])(
    "kriging at %s misses no more than %f TECU, with an honest sigma",
    async ([station, referenceTecu], { annotate }) => {
      const { dstecRms, observedRms, withinTwoSigma, count } = resultOf(station, "kriging");
      await annotate(
        `${dstecRms.toFixed(3)} TECU, ${(100 * withinTwoSigma).toFixed(1)} % within two sigmas`,
      );
      expect(dstecRms).toBeLessThanOrEqual(referenceTecu);
      expect(withinTwoSigma).toBeGreaterThanOrEqual(0.9);
      expect(withinTwoSigma).toBeLessThanOrEqual(0.99);
      expect(Math.abs(observedRms - 4.8)).toBeLessThan(0.3);
      expect(count).toBe(resultOf(station, "klobuchar").count);
    },
  );

  it.for([
    ["DELF", 0.87],
    ["ZEGV", 0.89],
    ["ROVN", 0.9],
    ["WSRA", 0.91],
  ])("the harmonic model at %s misses the independent %f TECU", ([station, referenceTecu]) => {
    expect(resultOf(station, "harmonic").dstecRms).toBeCloseTo(referenceTecu, 1);
  });
});

describeWithSharedData("the network model of a single station", () => {
  let fits;
  beforeAll(async () => {
    fits = { ...(await fitAlone("cn-bjfs-2020-001")), ...(await fitAlone("gnsser-2018-001")) };
  });

  // Under the equatorial anomaly's flank, AIRA and CCJ2 have no target; their bound catches a regression.
  it.for([
    ["BJFS", 1.5],
    ["BRUX", 1.5],
    ["HERS", 1.5],
    ["HERT", 1.5],
    ["ALGO", 1.5],
    ["AIRA", 2.5],
    ["CCJ2", 2.5],
  ])("at %s is within %f TECU of the global map", async ([station, boundTecu], { annotate }) => {
    const { model, tracks, products } = fits[station];
    const { meanTecu, rmsTecu, count } = gimDifference(
      krigingField(model),
      gimField(products.gim),
      [tracks],
    );
    const levelSigma = model.regions[0].levelSigmaTecu.toFixed(2);
    await annotate(
      `mean ${meanTecu.toFixed(2)}, RMS ${rmsTecu.toFixed(2)}, level sigma ${levelSigma} TECU`,
    );
    expect(count).toBe(model.observations);
    expect(rmsTecu).toBeLessThan(boundTecu);
  });

  it.for(["BRUX", "HERS"])("at %s finds the global map's biases", async (station, { annotate }) => {
    const { model, products } = fits[station];
    const { receiver, unalignedReceiverNs, unalignedSatellitesNs } = biasDifferences(
      model,
      products.gimBiases,
    );
    await annotate(
      `satellites ${unalignedSatellitesNs.toFixed(2)} ns RMS, receiver ${unalignedReceiverNs.toFixed(2)} ± ${receiver.sigmaNs.toFixed(2)} ns`,
    );
    expect(unalignedSatellitesNs).toBeLessThan(0.4);
    expect(Math.abs(unalignedReceiverNs)).toBeLessThan(1);
  });
});

describeWithSharedData("the network model at the equator near solar maximum", () => {
  let fits;
  beforeAll(async () => {
    fits = await fitAlone("equatorial-2024-010");
  });

  it.for([
    ["BELE", "CAS"],
    ["DGAR", "CAS"],
    ["DGAR", "GFZ"],
  ])(
    "at %s is stable, and its receiver bias within two sigmas of %s's",
    async ([station, centre], { annotate }) => {
      const { model, products } = fits[station];
      const published = products.biases.filter(({ product }) => product.includes(`${centre}0OPS`));
      const { receiver, receiverNs, satellitesNs } = biasDifferences(model, published);
      const ours = `${receiver.codes} ${receiver.biasNs.toFixed(2)} ± ${receiver.sigmaNs.toFixed(2)} ns`;
      await annotate(
        `${ours}, ${receiverNs.toFixed(2)} above ${centre}; satellites ${satellitesNs.toFixed(2)} ns RMS`,
      );
      expect(Math.abs(receiverNs)).toBeLessThan(Math.min(3, 2 * receiver.sigmaNs));
      expect(satellitesNs).toBeLessThan(1.4);
      expect(model.warnings.map(({ code }) => code)).not.toContain("NEGATIVE_VTEC");
    },
  );

  it("calls BELE's evening of plasma bubbles disturbed, and its morning quiet", () => {
    const { model, tracks } = fits.BELE;
    const levels = hourlyActivity([tracks], krigingField(model), model.window).map(
      ({ level }) => level,
    );
    expect(levels.slice(0, 3)).toEqual(Array(3).fill("disturbed"));
    expect(levels.slice(10, 15)).toEqual(Array(5).fill("quiet"));
  });
});
