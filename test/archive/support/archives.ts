import { cpSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { loadModel, loadTracks, openArchive } from "@ionoscope/archive";
import { createWorkerPool } from "@ionoscope/pipeline";
import {
  createSimulation,
  HARBIN_DAY,
  HARBIN_STATIONS,
  writeSimulation,
} from "@ionoscope/simulator";
import { afterAll, onTestFinished } from "vitest";
import { openStorage } from "../../../packages/archive/src/open-storage";
import { cliPath, scratchFolder } from "../../support/cli";

export const DAY = HARBIN_DAY.startGps;
export const at = (hours) => DAY + hours * 3600;
export const hours = (from, to) => ({ startGps: at(from), endGps: at(to) });
export const ALL = { first: 100_000 };

const simulations = new Map();

function write({ span = hours(3.5, 4.5), stations = 2, hourly, ...settings }) {
  const simulation = createSimulation({
    span,
    stations: Array.isArray(stations) ? stations : HARBIN_STATIONS.slice(0, stations),
    intervalSeconds: 120,
    ...settings,
  });
  return writeSimulation(scratchFolder(), simulation, { hourly });
}

/** One station's files of one hour. */
export const simulateHour = (hour) => simulate({ stations: 1, span: hours(hour, hour + 1) });

/** A new folder of files of the first Harbin stations (DUIQ, ACHE, SHCH…), sorted by kind. */
export async function simulate(settings = {}) {
  const key = JSON.stringify(settings);
  if (!simulations.has(key)) simulations.set(key, write(settings));
  const folder = scratchFolder();
  const paths = (await simulations.get(key)).map((original) => {
    const path = join(folder, basename(original));
    cpSync(original, path);
    return path;
  });
  const ending = (text) => paths.filter((path) => path.endsWith(text));
  return {
    folder,
    paths,
    observations: ending(".rnx"),
    orbits: ending(".SP3"),
    maps: ending(".INX"),
    list: ending(".csv"),
  };
}

const pool = createWorkerPool(new URL("archive-worker.js", pathToFileURL(cliPath)), { threads: 1 });
afterAll(() => pool.close());

/** Runs the real tasks and notes their names. `before` may throw, or hold a task up. */
export function recordingRunner(before = () => {}) {
  const calls = [];
  return {
    calls,
    count: (name) => calls.filter((call) => call === name).length,
    async run(name, input, options) {
      calls.push(name);
      await before(name, input, options);
      return pool.run(name, input, options);
    },
    threads: 2,
    close: async () => {},
  };
}

/** The path of a new file. */
export function written(name, content) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

export const newSqliteLocation = () => ({ dataDir: scratchFolder() });

export async function open(location) {
  const archive = await openArchive(location);
  onTestFinished(() => archive.close());
  return archive;
}

export const asFiles = (paths) => paths.map((path) => ({ name: basename(path), path }));

/** Adds files to the network `net` and processes them. Returns the runner. */
export async function ingest(archive, paths, runner = recordingRunner()) {
  await archive.ensureNetwork("net");
  await archive.addFiles("net", asFiles(paths));
  await archive.processPending("net", { runner });
  return runner;
}

/** Every result, with each stored file read, and checked against its hash by that. */
export async function resultsOf(archive, id = "net") {
  const stationDays = await archive.listStationDays(id);
  const { items: models } = await archive.listModels(id, {}, ALL);
  for (const { tracks } of stationDays) if (tracks) await loadTracks(tracks);
  for (const { ref } of models) await loadModel(ref);
  return {
    network: await archive.getNetwork(id),
    stations: await archive.listStations([id]),
    days: await archive.listDays(id),
    stationDays: stationDays.map((day) => ({ ...day, tracks: day.tracks?.key })),
    models: models.map((model) => ({ ...model, ref: model.ref.key })),
    refused: (await archive.listRefusedFits(id, {}, ALL)).items,
    activity: await archive.listActivity(id, { startGps: 0, endGps: 1e10 }),
  };
}

/** The results and the files: everything but when and in which order it happened. */
export async function contentAt(location, id = "net") {
  const archive = await openArchive(location);
  try {
    const { items } = await archive.listFiles(id, {}, ALL);
    const files = items
      .map(({ addedAt, cursor, ...file }) => file)
      .sort((a, b) => a.id.localeCompare(b.id));
    return { ...(await resultsOf(archive, id)), files };
  } finally {
    await archive.close();
  }
}

export async function fileStates(archive) {
  const { items } = await archive.listFiles("net", {}, ALL);
  return Object.fromEntries(items.map((file) => [file.name, file.state]));
}

/** Numbers in [0, 1) that are the same in every run. */
export function seededRandom(seed) {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

export function shuffled(items, seed) {
  const random = seededRandom(seed);
  return items
    .map((item) => [random(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
}

export const PATIENTLY = { timeout: 120_000, interval: 50 };

/** Edits rows directly, for states that would take hours, or another release, to reach. */
export async function rewrite(location, edit) {
  const { catalogue } = await openStorage(location);
  await catalogue.write(({ database }) => edit(database).execute());
  await catalogue.close();
}
