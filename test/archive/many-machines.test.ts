import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { createClient } from "graphql-ws";
import { expect, it, onTestFinished } from "vitest";
import WebSocket from "ws";
import { describeOnPostgres, freePort, queryPostgres } from "../support/postgres";
import {
  ALL,
  contentAt,
  hours,
  ingest,
  newSqliteLocation,
  open,
  PATIENTLY,
  simulate,
} from "./support/archives";
import { serve, start, TOKEN } from "./support/processes";

/** The ids of the models that a server announces. */
async function subscribe({ url }) {
  const client = createClient({
    url: `${url.replace("http", "ws")}/graphql`,
    webSocketImpl: WebSocket,
  });
  onTestFinished(() => client.terminate());
  const ids = new Set();
  const next = ({ data }) => {
    for (const { id } of data.newModels.models) ids.add(id);
  };
  const query = 'subscription { newModels(network: "net") { models { id } } }';
  client.subscribe({ query }, { next, error() {}, complete() {} });
  await client.iterate({ query: "{ networks { id } }" }).next();
  return ids;
}

describeOnPostgres("two servers and three workers", (newLocation, cluster) => {
  it("finish every job after a worker is killed and PostgreSQL crashes", async () => {
    const { paths, folder } = await simulate({ stations: 3, span: hours(23, 25), hourly: true });
    const bad = join(folder, "bad.21o");
    writeFileSync(bad, "<html><body>503 Service Unavailable</body></html>");
    const location = await newLocation();
    const healthPort = String(await freePort());
    const workers = [["--health-port", healthPort], [], []].map((args) =>
      start(["worker", "--jobs", "1", ...args], location),
    );
    const servers = await Promise.all([1, 2].map(() => serve(location, "--jobs", "0")));
    const archive = await open(location);
    await archive.createNetwork("net");
    const announced = await Promise.all(servers.map(subscribe));

    for (const [index, path] of [bad, ...paths].entries()) {
      const response = await fetch(
        `${servers[index % 2].url}/networks/net/files/${basename(path)}`,
        {
          method: "PUT",
          headers: { authorization: `Bearer ${TOKEN}` },
          body: readFileSync(path),
        },
      );
      expect(response.ok).toBe(true);
    }

    const sql = (text) => queryPostgres(location.databaseUrl, text);
    const busyPids = async () =>
      (await sql("select worker_pid from jobs where state = 'running' and kind <> 'file'")).map(
        (job) => job.worker_pid,
      );
    // It is frozen first, to be sure that it dies in the middle of a job and not between two.
    let killed = null;
    const killBusyWorker = async () => {
      const pids = await busyPids();
      const busy = workers.slice(1).find(({ child }) => pids.includes(child.pid));
      if (!busy) return false;
      busy.child.kill("SIGSTOP");
      const stillBusy = (await busyPids()).includes(busy.child.pid);
      busy.child.kill(stillBusy ? "SIGKILL" : "SIGCONT");
      killed = busy;
      return stillBusy;
    };
    await expect.poll(killBusyWorker, { ...PATIENTLY, interval: 5 }).toBe(true);
    const { queued, running } = await archive.countJobs();
    expect(queued + running).toBeGreaterThan(0);
    await cluster().restart();

    const jobCounts = () => archive.countJobs().catch(() => null);
    await expect.poll(jobCounts, PATIENTLY).toMatchObject({ queued: 0, running: 0, failed: 1 });
    expect((await archive.listJobs({ states: ["failed"] }, ALL)).items).toMatchObject([
      { fileName: "bad.21o", error: expect.stringMatching(/HTML|web page/) },
    ]);
    expect(await sql("select id from pgboss.job")).toEqual([]);

    const alone = newSqliteLocation();
    await ingest(await open(alone), [bad, ...paths]);
    const expected = await contentAt(alone);
    expect(await contentAt(location)).toEqual(expected);

    const ids = expected.models.map((model) => model.id);
    for (const [index, server] of servers.entries()) {
      await expect.poll(() => ids.filter((id) => !announced[index].has(id)), PATIENTLY).toEqual([]);
      const { models } = await server.graphql('{ models(network: "net") { totalCount } }');
      expect(models.totalCount).toBe(ids.length);
    }
    expect((await fetch(`http://127.0.0.1:${healthPort}/healthz`)).status).toBe(200);
    for (const { child, ended } of workers.filter((other) => other !== killed)) {
      child.kill("SIGTERM");
      expect((await ended).status).toBe(0);
    }
    for (const server of servers) expect(await server.stop()).toBe(0);
  });
});
