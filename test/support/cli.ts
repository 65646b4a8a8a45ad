import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll } from "vitest";

/** The built command. `npm test` builds it first. */
export const cliPath = resolve(
  process.env.IONOSCOPE_TEST_DIST ?? join(import.meta.dirname, "../../dist"),
  "ionoscope.cjs",
);

export function runCli(args, env = {}) {
  const options = { maxBuffer: 2 ** 28, env: { ...process.env, DATABASE_URL: "", ...env } };
  return new Promise((done) => {
    execFile(process.execPath, [cliPath, ...args], options, (error, stdout, stderr) =>
      done({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

export async function runCliJson(args, env = {}) {
  const { status, stdout, stderr } = await runCli([...args, "--json"], env);
  if (status !== 0) throw new Error(`ionoscope ${args.join(" ")} ended with ${status}:\n${stderr}`);
  return JSON.parse(stdout);
}

const scratchFolders = [];
afterAll(() => {
  for (const folder of scratchFolders) rmSync(folder, { recursive: true, force: true });
});

/** A new empty folder, removed when the test file ends. */
export function scratchFolder() {
  scratchFolders.push(mkdtempSync(join(tmpdir(), "ionoscope-")));
  return scratchFolders.at(-1);
}
