import { parseGpsTime } from "@ionoscope/gnss";
import { createSimulation, spreadStations } from "@ionoscope/simulator";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { scratchFolder } from "../support/cli";
import { openApi } from "./in-process-api";

const GRID = "bounds: { west: 125, east: 128, south: 44, north: 47 }, columns: 2, rows: 2";
const EVENING = `{
  network(id: "net") { day(date: "2007-09-19") { revision } }
  surface(network: "net", kind: kriging) {
    gridSeries(from: "2007-09-19T21:00:00", stepSeconds: 2400, ${GRID}) { values support }
  }
}`;

function hours(from, count) {
  const span = { startGps: parseGpsTime(from), endGps: parseGpsTime(from) + count * 3600 };
  return createSimulation({ span, intervalSeconds: 120, stations: spreadStations(1) });
}

let api = null;
beforeAll(async () => {
  api = await openApi({ dataDir: scratchFolder() });
  await api.ingest("net", hours("2007-09-19T21:00:00", 3));
});
afterAll(() => {
  vi.restoreAllMocks();
  return api.close();
});

it("answers at once from a refitted model, having prepared what was in demand", async () => {
  // With the clock stopped, no look-up is renewed merely because it has aged.
  vi.spyOn(performance, "now").mockReturnValue(performance.now());
  const before = await api.data(EVENING);
  await api.data(EVENING);

  const meanwhile = [];
  await api.ingest("net", hours("2007-09-20T00:00:00", 1), async (...refit) => {
    await api.service.prepareForRefit(...refit);
    meanwhile.push(await api.data(EVENING));
  });
  const firstFrame = ({ surface }) => surface.gridSeries.values.slice(0, 4);
  expect(meanwhile.map(firstFrame)).toEqual([firstFrame(before)]);

  api.tasksRun.length = 0;
  const after = await api.data(EVENING);
  expect(firstFrame(after)).not.toEqual(firstFrame(before));
  expect(after.network.day.revision).not.toBe(before.network.day.revision);
  // Of two parts with values and support each, at most the values that fade into the next day.
  expect(api.tasksRun.filter((name) => name === "evaluateAtNodes").length).toBeLessThan(2);
});

it("revises a day when the next day's model, which it fades into, changes", async () => {
  const revision = async () => (await api.data(EVENING)).network.day.revision;
  const ownModel = async () =>
    (await api.archive.listModels("net", { kinds: ["kriging"] }, { first: 1 })).items[0].ref;
  const before = [await revision(), await ownModel()];
  await api.ingest("net", hours("2007-09-20T09:00:00", 1));
  expect(await ownModel()).toEqual(before[1]);
  expect(await revision()).not.toBe(before[0]);
});
