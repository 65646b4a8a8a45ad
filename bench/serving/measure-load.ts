import { setTimeout } from "node:timers/promises";
import type { TestServer } from "../../test/support/server";
import { printTarget } from "../print-target";
import { MapClient, mapVisits, type Visit } from "./map-client";
import { processingState, serve, uploadAll, type Workspace } from "./workspace";

export interface LoadOptions {
  clients: number;
  seconds: number;
  /** Each client's mean wait between an answer and its next request. */
  pauseMs: number;
}

/** Ingest is assumed to need longer than this for a day; the share of time that it ran is printed. */
const SECONDS_PER_INGESTED_DAY = 2.5;
const WARM_UP_SECONDS = 5;

async function runClients(
  client: MapClient,
  visits: Visit[],
  { clients, seconds, pauseMs }: LoadOptions,
): Promise<{ summary: string; p95Ms: number; errors: string[] }> {
  const timesMs: number[] = [];
  const errors: string[] = [];
  const endMs = performance.now() + seconds * 1000;
  const bodies = visits.flatMap((visit) => Object.values(visit));
  await Promise.all(
    Array.from({ length: clients }, async (_, first) => {
      for (let turn = first; performance.now() < endMs; turn++) {
        if (pauseMs > 0) await setTimeout(2 * pauseMs * Math.random());
        await client.timeMs(bodies[turn % bodies.length]).then(
          (elapsedMs) => timesMs.push(elapsedMs),
          (error) => errors.push(String(error)),
        );
      }
    }),
  );
  timesMs.sort((a, b) => a - b);
  const [median, p95Ms, worst] = [0.5, 0.95, 1].map(
    (share) => timesMs[Math.ceil(share * timesMs.length) - 1],
  );
  const summary = `${timesMs.length} answers, median ${median?.toFixed(1)} ms, 95th percentile ${p95Ms?.toFixed(1)} ms, slowest ${worst?.toFixed(0)} ms`;
  return { summary, p95Ms, errors };
}

/** Uploads the next day whenever the jobs run low. The first also refits the day on show. */
async function keepIngesting(
  server: TestServer,
  days: string[][],
  seconds: number,
): Promise<string> {
  const endMs = performance.now() + seconds * 1000;
  let [state, looks, busyLooks] = [await processingState(server), 0, 0];
  while (performance.now() < endMs) {
    if (state.pendingJobs < 3) await uploadAll(server, days.shift() ?? []);
    await setTimeout(500);
    state = await processingState(server);
    looks++;
    if (state.pendingJobs > 0) busyLooks++;
  }
  const endedJobs = server.log().split('"job done"').length - 1;
  return `jobs were pending ${Math.round((100 * busyLooks) / looks)} % of the time, and ${endedJobs} ended`;
}

export async function measureLoad(workspace: Workspace, options: LoadOptions): Promise<void> {
  const { clients, seconds, pauseMs } = options;
  console.log(`${clients} clients for ${seconds} s, pausing ${pauseMs} ms between requests`);
  const days: string[][] = [];
  while (days.length * SECONDS_PER_INGESTED_DAY < seconds)
    days.push(await workspace.simulate(days.length + 1, 1));
  const server = await serve(await workspace.oneDay());
  const client = new MapClient(server);
  const visits = await mapVisits(server);
  for (const visit of visits) await client.visitMs(visit);
  await runClients(client, visits, { ...options, seconds: WARM_UP_SECONDS });

  const atRest = await runClients(client, visits, options);
  console.log(`  at rest: ${atRest.summary}`);
  const [ingesting, work] = await Promise.all([
    runClients(client, visits, options),
    keepIngesting(server, days, seconds),
  ]);
  console.log(`  during an ingest: ${ingesting.summary}\n    (${work})`);
  await server.stop();

  const errors = [...atRest.errors, ...ingesting.errors];
  for (const error of new Set(errors)) console.log(`  ${error}`);
  printTarget("errors", errors.length, 0);
  printTarget("95th percentile, ingest against rest", ingesting.p95Ms / atRest.p95Ms, 3);
}
