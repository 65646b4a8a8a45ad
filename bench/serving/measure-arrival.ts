import { copyFileSync } from "node:fs";
import { basename, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { median } from "../../test/support/figures";
import { MapClient, mapVisits } from "./map-client";
import { NETWORK, processingState, serve, uploadAll, type Workspace } from "./workspace";

const STORED_HOURS = 12;
const HOURS_EACH_WAY = 3;

/** By the start time in a long RINEX name; -1 for the day's other files. */
const hourOf = (path: string): number =>
  Number(/_\d{7}(\d\d)00_01H_/.exec(basename(path))?.[1] ?? -1);

export async function measureArrival(workspace: Workspace): Promise<void> {
  console.log(`From a new hour of ${workspace.stationCount} stations to its map, after midday`);
  const paths = await workspace.simulate(0, 1, true);
  const dataDir = await workspace.ingest(paths.filter((path) => hourOf(path) < STORED_HOURS));
  const watchedDir = workspace.newFolder();
  const server = await serve(dataDir, "--watch", `${NETWORK}=${watchedDir}`);
  const client = new MapClient(server);
  let hour = STORED_HOURS;

  async function secondsToMap(deliver: (files: string[]) => Promise<void>): Promise<number> {
    const startMs = performance.now();
    await deliver(paths.filter((path) => hourOf(path) === hour));
    for (;;) {
      const { pendingJobs, latestTime } = await processingState(server);
      if (pendingJobs === 0 && Number(latestTime.slice(11, 13)) === hour) break;
      await setTimeout(50);
    }
    const [{ day, frame, tracks }] = await mapVisits(server);
    await client.visitMs({ day, frame, tracks });
    hour++;
    return (performance.now() - startMs) / 1000;
  }

  const ways = {
    "by upload": (files: string[]) => uploadAll(server, files),
    "by a watched folder": async (files: string[]) => {
      for (const file of files) copyFileSync(file, join(watchedDir, basename(file)));
    },
  };
  for (const [way, deliver] of Object.entries(ways)) {
    const seconds: number[] = [];
    while (seconds.length < HOURS_EACH_WAY) seconds.push(await secondsToMap(deliver));
    console.log(`  ${way}: ${median(seconds).toFixed(1)} s`);
  }
  await server.stop();
}
