import { execFile } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, it } from "vitest";
import { drawnMap } from "../browser/map-probe";
import { describeInBrowser } from "../support/browser";
import { scratchFolder } from "../support/cli";
import { startServer } from "../support/server";
import { describeWithSharedData, sharedPath } from "../support/shared-data";

const checkout = resolve(import.meta.dirname, "../..");
const project = scratchFolder();
const command = join(project, "node_modules/.bin/ionoscope");
const run = (program, args, cwd) => promisify(execFile)(program, args, { cwd, maxBuffer: 2 ** 26 });

/** The tarball; or, with IONOSCOPE_TEST_INSTALL=git, the last commit, which npm has to build anew. */
async function packageToInstall() {
  if (process.env.IONOSCOPE_TEST_INSTALL === "git") return `git+${pathToFileURL(checkout)}`;
  const folder = scratchFolder();
  await run("npm", ["pack", "--pack-destination", folder], checkout);
  return join(folder, readdirSync(folder)[0]);
}

beforeAll(async () => {
  writeFileSync(join(project, "package.json"), '{ "private": true }');
  const { stderr } = await run(
    "npm",
    ["install", "--prefer-offline", await packageToInstall()],
    project,
  );
  expect(stderr).not.toContain("EBADENGINE");
});

describeWithSharedData("the installed command", () => {
  it("fits the Dutch day", async () => {
    const { stdout } = await run(
      command,
      ["fit", sharedPath("data/nl-2021-001"), "--systems", "G", "--json"],
      project,
    );
    expect(JSON.parse(stdout).fits).toHaveLength(120);
  });
});

describeInBrowser("the installed server", (openPage) => {
  let server;
  beforeAll(async () => {
    server = await startServer(["--demo", "--data", join(project, "archive")], {}, command);
  });
  afterAll(() => server?.stop());

  it("shows the demo on the map", async () => {
    const page = await openPage(`${server.url}/`);
    await drawnMap(page);
    expect(await page.getByText("Simulated").count()).toBeGreaterThan(0);
  });

  it("carries GraphiQL", async () => {
    expect(await (await fetch(`${server.url}/graphiql/`)).text()).toMatch(/<script/);
  });
});
