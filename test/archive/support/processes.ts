import { spawn } from "node:child_process";
import { expect, onTestFinished } from "vitest";
import { cliPath } from "../../support/cli";
import { startServer } from "../../support/server";

export const TOKEN = "a-token-for-tests-only-0123456789";

/** Starts a command on an archive. It is killed when the test ends, if it still runs. */
export function start(args, { dataDir, databaseUrl = "" }) {
  const child = spawn(process.execPath, [cliPath, ...args, "--data", dataDir], {
    env: { ...process.env, DATABASE_URL: databaseUrl, IONOSCOPE_TOKEN: TOKEN },
  });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      output[stream] += text;
    });
  }
  const ended = new Promise((done) =>
    child.on("close", (status, signal) => done({ status: status ?? signal, ...output })),
  );
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await ended;
  });
  return { child, output, ended };
}

export const run = (args, location) => start(args, location).ended;

export async function runWell(args, location) {
  const result = await run(args, location);
  expect(result.status, result.stderr).toBe(0);
  return result;
}

export const ingestArgs = ({ folder }) => ["ingest", folder, "--network", "net", "--jobs", "1"];

/** Starts a server on an archive. It is killed when the test ends, if it still runs. */
export async function serve({ dataDir, databaseUrl = "" }, ...args) {
  const env = { DATABASE_URL: databaseUrl, IONOSCOPE_TOKEN: TOKEN };
  const server = await startServer(["--data", dataDir, ...args], env);
  onTestFinished(() => server.stop("SIGKILL"));
  return server;
}
