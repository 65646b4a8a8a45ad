import { spawn } from "node:child_process";
import { expect, onTestFinished } from "vitest";
import { cliPath } from "../../support/cli";
import { freePort } from "../../support/postgres";
import { PATIENTLY } from "./archives";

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

export async function serve(location, ...args) {
  const port = await freePort();
  const server = start(["serve", "--port", String(port), ...args], location);
  const url = `http://127.0.0.1:${port}`;
  const health = () =>
    fetch(`${url}/healthz`).then(
      (response) => response.status,
      () => server.output.stderr,
    );
  await expect.poll(health, PATIENTLY).toBe(200);
  const query = async (text) => {
    const response = await fetch(`${url}/graphql`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ query: text }),
    });
    const { data, errors } = await response.json();
    expect(errors).toBeUndefined();
    return data;
  };
  return { ...server, url, query };
}
