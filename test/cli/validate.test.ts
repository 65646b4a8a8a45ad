import {
  createSimulation,
  HARBIN_DAY,
  spreadStations,
  writeSimulation,
} from "@ionoscope/simulator";
import { beforeAll, expect, it } from "vitest";
import { runCli, runCliJson, scratchFolder } from "../support/cli";

const folder = scratchFolder();
const stations = spreadStations(3);
const [first, second] = stations.map(({ code }) => code);

beforeAll(() => {
  const span = { startGps: HARBIN_DAY.startGps, endGps: HARBIN_DAY.startGps + 2 * 3600 };
  return writeSimulation(folder, createSimulation({ span, stations }));
});

it("scores all five models and the global map, labelled simulated", async () => {
  const { simulated, results } = await runCliJson(["validate", folder, "--leave-out", second]);
  expect(simulated).toBe(true);
  expect(results.map(({ station, model }) => `${station} ${model}`)).toEqual(
    ["plane", "quadratic", "harmonic", "polynomial", "kriging", "gim"].map(
      (model) => `${second} ${model}`,
    ),
  );
  expect(results.toSorted((a, b) => a.dstecRms - b.dstecRms)[0].model).toBe("kriging");
});

it("prints a table of every station", async () => {
  const { status, stdout } = await runCli(["validate", folder, "--model", "plane"]);
  expect(status).toBe(0);
  expect(stdout.match(/^\w+ +plane +\d\.\d{3} .* simulated$/gm)).toHaveLength(3);
});

it.for([
  [["--stations", first], /at least two stations/],
  [["--leave-out", "NONE"], /names NONE, but the stations with samples are/],
])("explains why %j cannot be validated", async ([options, message]) => {
  const { status, stderr } = await runCli(["validate", folder, ...options]);
  expect(status).toBe(1);
  expect(stderr).toMatch(message);
});
