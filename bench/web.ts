// The map in Chromium: its weight, whether playing needs the network, and a large network's cost.
//
//   npx tsx bench/web.ts [--hours 6] [--stations 100]      after `npm run build`
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import { type ArchiveTasks, archiveTasks, openArchive } from "@ionoscope/archive";
import { createInlineRunner } from "@ionoscope/pipeline";
import {
  createSimulation,
  HARBIN_DAY,
  spreadStations,
  writeSimulation,
} from "@ionoscope/simulator";
import type { Browser, Page, Response } from "playwright-core";
import { launchChromium } from "../test/support/chromium";
import { startServer } from "../test/support/server";

const MOST_SCRIPT_KB = 600;
/** Of the large network over the small, in the browser's work per frame and in bytes of data. */
const MOST_GROWTH = 3;
const PLAYED_FRAMES = 90;

const { values } = parseArgs({
  options: {
    hours: { type: "string", default: "6" },
    stations: { type: "string", default: "100" },
  },
});
const counts = [5, Number(values.stations)];
const scratch = mkdtempSync(join(tmpdir(), "ionoscope-bench-"));
const dataDir = join(scratch, "archive");

function report(label: string, value: number, decimals: number, most?: number): void {
  const verdict = most === undefined ? "" : `  ${value <= most ? "within" : "OVER"} ${most}`;
  console.log(`${label.padEnd(58)}${value.toFixed(decimals).padStart(9)}${verdict}`);
  if (most !== undefined && !(value <= most)) process.exitCode = 1;
}

async function ingestNetworks(): Promise<void> {
  const archive = await openArchive({ dataDir });
  const span = { ...HARBIN_DAY, endGps: HARBIN_DAY.startGps + Number(values.hours) * 3600 };
  for (const count of counts) {
    const id = `stations-${count}`;
    const paths = await writeSimulation(
      join(scratch, id),
      createSimulation({ span, stations: spreadStations(count) }),
    );
    await archive.createNetwork(id);
    await archive.addFiles(
      id,
      paths.map((path) => ({ name: path, path })),
    );
    await archive.processPending(id, { runner: createInlineRunner<ArchiveTasks>(archiveTasks) });
  }
  await archive.close();
}

interface Visit {
  page: Page;
  responses: Response[];
  surfaceSeconds: number;
  daySeconds: number;
}

/** Opens a page with an empty cache, and waits for the whole day. */
async function visit(browser: Browser, url: string): Promise<Visit> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, locale: "en-GB" });
  const responses: Response[] = [];
  page.setDefaultTimeout(600_000);
  page.context().on("response", (response) => responses.push(response));
  // The page asks for the day once more when its socket has connected; then it falls silent.
  let dayAnswers = 0;
  const settled = page.waitForResponse(
    (response) =>
      Boolean(response.request().postData()?.includes("query MapDay")) && ++dayAnswers === 2,
  );
  const startMs = performance.now();
  await page.goto(url);
  await page.locator("[data-overlay]").waitFor();
  await page.getByText("VTEC · Kriging").waitFor();
  const surfaceSeconds = (performance.now() - startMs) / 1000;
  await page.locator('[data-map][aria-busy="false"]').waitFor();
  const daySeconds = (performance.now() - startMs) / 1000;
  await settled;
  await page.waitForLoadState("networkidle");
  return { page, responses, surfaceSeconds, daySeconds };
}

/** Each script once, MapLibre's worker among them. */
async function scriptsOf({ page, responses }: Visit): Promise<string[]> {
  const urls = [
    ...responses.map((response) => response.url()),
    ...page.workers().map((worker) => worker.url()),
  ];
  const scripts = [...new Set(urls)].filter((url) => url.endsWith(".js"));
  return Promise.all(scripts.map(async (url) => (await fetch(url)).text()));
}

const gzipKb = (bodies: (string | Buffer)[]): number =>
  bodies.reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000;

/** Plays while the network answers nothing. Gives the main thread's CPU time per drawn frame. */
async function playedFrameMs(page: Page): Promise<{ frameMs: number; requests: number }> {
  let requests = 0;
  await page.route("**/*", () => {
    requests++;
  });
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const busySeconds = async (): Promise<number> =>
    (await session.send("Performance.getMetrics")).metrics.find(
      ({ name }) => name === "TaskDuration",
    )?.value ?? Number.NaN;
  await page.getByRole("button", { name: "Play (Space)" }).click();
  const before = await busySeconds();
  // Counts changes of the slider's cursor, so it never ends if play waits for the network.
  await page.evaluate(`new Promise((done) => {
    let left = ${PLAYED_FRAMES};
    new MutationObserver(() => --left || done()).observe(document.querySelector("[style*='--now']"), { attributes: true });
  })`);
  return { frameMs: (1000 * ((await busySeconds()) - before)) / PLAYED_FRAMES, requests };
}

await ingestNetworks();
const server = await startServer(["--data", dataDir]);
const browser = await launchChromium();
try {
  const costs: { frameMs: number; dataKb: number }[] = [];
  for (const count of counts) {
    const url = `${server.url}/?network=stations-${count}`;
    const first = await visit(browser, url);
    await first.page.close();
    const again = await visit(browser, url);
    if (costs.length === 0)
      report("Map: JavaScript, kB of gzip", gzipKb(await scriptsOf(again)), 0, MOST_SCRIPT_KB);
    const answers = again.responses.filter((response) => response.url().endsWith("/graphql"));
    const dataKb = gzipKb(await Promise.all(answers.map((response) => response.body())));
    const { frameMs, requests } = await playedFrameMs(again.page);
    await again.page.close();
    costs.push({ frameMs, dataKb });
    console.log(`${count} stations, ${values.hours} hours:`);
    report("  first visitor, s to the surface", first.surfaceSeconds, 1);
    report("  first visitor, s to the whole span", first.daySeconds, 1);
    report("  later visitor, s to the whole span", again.daySeconds, 1);
    report("  data, kB of gzip", dataKb, 0);
    report("  playing, ms of the main thread per frame", frameMs, 1);
    report("  playing, requests", requests, 0, 0);
  }
  report("Large over small: work per frame", costs[1].frameMs / costs[0].frameMs, 2, MOST_GROWTH);
  report("Large over small: data", costs[1].dataKb / costs[0].dataKb, 2, MOST_GROWTH);

  const embedScripts = await scriptsOf(
    await visit(browser, `${server.url}/embed/?network=stations-5`),
  );
  report("Embed: JavaScript, kB of gzip", gzipKb(embedScripts), 0, MOST_SCRIPT_KB);
  const foreign = embedScripts.filter((script) => /graphiql-container|leftOutScores/.test(script));
  report("Embed: scripts with code of GraphiQL or the study", foreign.length, 0, 0);
} finally {
  await browser.close();
  await server.stop();
  rmSync(scratch, { recursive: true });
}
