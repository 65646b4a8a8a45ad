// What one station and day costs the archive: CPU time, disk and database.
//
//   npx tsx bench/archive-costs.ts [--stations N] [--hourly]   a simulated network, in a running feed
//   npx tsx bench/archive-costs.ts FOLDER                      real files, ingested at once
//
// With DATABASE_URL set to an empty database, the catalogue is in PostgreSQL.
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { type ArchiveTasks, archiveTasks, openArchive } from "@ionoscope/archive";
import { SECONDS_PER_DAY } from "@ionoscope/gnss";
import { createInlineRunner, findInputFiles, type TaskRunner } from "@ionoscope/pipeline";
import {
  createSimulation,
  HARBIN_DAY,
  spreadStations,
  writeSimulation,
} from "@ionoscope/simulator";
import { sql } from "kysely";
import { openStorage } from "../packages/archive/src/open-storage";
import { type ContentArea, usedHashes } from "../packages/archive/src/store/used-hashes";

const { values, positionals } = parseArgs({
  options: { stations: { type: "string", default: "5" }, hourly: { type: "boolean" } },
  allowPositionals: true,
});
const scratch = mkdtempSync(join(tmpdir(), "ionoscope-bench-"));
const location = { dataDir: join(scratch, "archive"), databaseUrl: process.env.DATABASE_URL };

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** The first batch is not measured: a running feed also rebuilds the end of the day before. */
async function simulatedBatches(): Promise<string[][]> {
  const span = { startGps: HARBIN_DAY.startGps, endGps: HARBIN_DAY.endGps + SECONDS_PER_DAY };
  const simulation = createSimulation({ span, stations: spreadStations(Number(values.stations)) });
  const paths = await writeSimulation(join(scratch, "in"), simulation, { hourly: values.hourly });
  const hourOfSecondDay = (path: string): number =>
    Number(/_U_2007263(\d\d)/.exec(path)?.[1] ?? -1);
  const hours = [...new Set(paths.map(hourOfSecondDay))].sort((a, b) => a - b);
  return hours.map((hour) => paths.filter((path) => hourOfSecondDay(path) === hour));
}

/** Only what the catalogue points at: the collector takes the rest within two hours. */
async function usedBytes(): Promise<Record<string, number>> {
  const { catalogue, store } = await openStorage(location);
  const { database } = catalogue;
  const sizeOf = async (area: ContentArea): Promise<number> =>
    [...(await usedHashes(database, area, ""))].reduce(
      (sum, hash) => sum + statSync(store.pathOf(area, hash)).size,
      0,
    );
  const catalogueSize =
    catalogue.engine === "sqlite"
      ? sql<{ bytes: number }>`select (page_count - freelist_count) * page_size as bytes
          from pragma_page_count, pragma_freelist_count, pragma_page_size`
      : sql<{
          bytes: number;
        }>`select sum(pg_total_relation_size(relid)) as bytes from pg_stat_user_tables`;
  if (catalogue.engine === "postgresql") await sql`vacuum full`.execute(database);
  const { rows } = await catalogueSize.execute(database);
  const bytes = {
    originals: await sizeOf("originals"),
    tracks: await sizeOf("tracks"),
    models: await sizeOf("models"),
    catalogue: Number(rows[0].bytes),
  };
  await catalogue.close();
  return bytes;
}

const spentSeconds = new Map<string, number>();
const inline = createInlineRunner(archiveTasks);
const runner: TaskRunner<ArchiveTasks> = {
  ...inline,
  async run(name, input, options) {
    const startSeconds = cpuSeconds();
    const result = await inline.run(name, input, options);
    spentSeconds.set(name, (spentSeconds.get(name) ?? 0) + cpuSeconds() - startSeconds);
    return result;
  },
};

const archive = await openArchive(location);
try {
  await archive.createNetwork("bench");
  const ingest = async (paths: string[]): Promise<void> => {
    await archive.addFiles(
      "bench",
      paths.map((path) => ({ name: path, path })),
    );
    await archive.processPending("bench", { runner });
  };
  const [warmUp, ...measured] =
    positionals.length > 0
      ? [[], findInputFiles(positionals).files.map(({ path }) => path)]
      : await simulatedBatches();
  await ingest(warmUp);
  const before = { bytes: await usedBytes(), days: await archive.listStationDays("bench") };
  spentSeconds.clear();
  const startSeconds = cpuSeconds();
  for (const paths of measured) await ingest(paths);
  const totalSeconds = cpuSeconds() - startSeconds;

  const days = await archive.listStationDays("bench");
  const count = days.length - before.days.length;
  const samples = days.reduce((sum, day) => sum + day.sampleCount, 0) / days.length;
  const print = (label: string, value: number, decimals: number): void =>
    console.log(`${label.padEnd(34)}${value.toFixed(decimals).padStart(10)}`);
  console.log(`Per station and day, over ${count} station-days:`);
  print("samples", samples, 0);
  for (const [task, seconds] of spentSeconds) print(`CPU s, ${task}`, seconds / count, 2);
  print("CPU s, in all", totalSeconds / count, 2);
  for (const [area, bytes] of Object.entries(await usedBytes())) {
    print(`kB, ${area}`, (bytes - before.bytes[area]) / count / 1000, 0);
  }
  print("MB, peak memory of the whole run", process.resourceUsage().maxRSS / 1000, 0);
} finally {
  await archive.close();
  rmSync(scratch, { recursive: true });
}
