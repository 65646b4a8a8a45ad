import { execFile } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { SECONDS_PER_DAY } from "@ionoscope/gnss";
import {
  createSimulation,
  HARBIN_DAY,
  spreadStations,
  writeSimulation,
} from "@ionoscope/simulator";
import { cliPath, startServer, type TestServer } from "../../test/support/server";

export const NETWORK = "bench";
const TOKEN = "a-token-for-the-benchmark";

/** Simulated files and archives of one network, in a scratch folder. */
export class Workspace {
  private firstDay?: Promise<string>;

  constructor(
    private readonly scratch: string,
    readonly stationCount: number,
  ) {}

  newFolder(): string {
    return mkdtempSync(join(this.scratch, "part-"));
  }

  /** Days count from 0. */
  simulate(firstDay: number, dayCount: number, hourly = false): Promise<string[]> {
    const startGps = HARBIN_DAY.startGps + firstDay * SECONDS_PER_DAY;
    const span = { startGps, endGps: startGps + dayCount * SECONDS_PER_DAY };
    const simulation = createSimulation({ span, stations: spreadStations(this.stationCount) });
    return writeSimulation(this.newFolder(), simulation, { hourly });
  }

  /** Gives the new archive's folder. */
  async ingest(paths: string[]): Promise<string> {
    const dataDir = this.newFolder();
    const args = [cliPath, "ingest", ...paths, "--network", NETWORK, "--data", dataDir];
    const env = { ...process.env, DATABASE_URL: "" };
    const running = promisify(execFile)(process.execPath, args, { env });
    process.once("exit", () => running.child.kill());
    await running;
    return dataDir;
  }

  /** A fresh copy of an archive that holds day 0. */
  async oneDay(): Promise<string> {
    this.firstDay ??= this.simulate(0, 1).then((paths) => this.ingest(paths));
    const copy = this.newFolder();
    cpSync(await this.firstDay, copy, { recursive: true });
    return copy;
  }
}

export function serve(dataDir: string, ...args: string[]): Promise<TestServer> {
  return startServer(["--data", dataDir, ...args], { IONOSCOPE_TOKEN: TOKEN });
}

export async function uploadAll(server: TestServer, paths: string[]): Promise<void> {
  for (const path of paths) {
    const response = await fetch(`${server.url}/networks/${NETWORK}/files/${basename(path)}`, {
      method: "PUT",
      headers: { authorization: `Bearer ${TOKEN}` },
      body: readFileSync(path),
    });
    const answer = await response.text();
    if (!response.ok) throw new Error(`The upload was refused: ${answer}`);
  }
}

export async function processingState(
  server: TestServer,
): Promise<{ pendingJobs: number; latestTime: string }> {
  const { network } = await server.graphql(
    `{ network(id: "${NETWORK}") { latestTime jobCounts { queued running failed } } }`,
  );
  const { queued, running, failed } = network.jobCounts;
  if (failed > 0) throw new Error(`A job failed:\n${server.log()}`);
  return { pendingJobs: queued + running, latestTime: network.latestTime };
}
