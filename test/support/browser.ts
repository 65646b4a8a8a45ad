import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Browser } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { chromiumPath, launchChromium } from "./chromium";
import { describeIfAvailable } from "./shared-data";

/** Only catches hangs: the machine may be slow, and it draws WebGL in software. */
const PATIENCE_MS = 120_000;
const LOOPBACK = /^(localhost|127\.\d+\.\d+\.\d+|\[::1\])$/;

export const PHONE = { viewport: { width: 390, height: 780 }, isMobile: true, hasTouch: true };

/** `await eventually(() => page.title()).toBe(…)`: asks again until it holds. */
export const eventually = (read) => expect.poll(read, { timeout: PATIENCE_MS, interval: 100 });

/**
 * A suite in real Chromium. It is given `openPage(url, options?)`, whose options are Playwright's for
 * a context, and `expectedErrors` (patterns) and `prepare(page)`. After each test its pages are closed,
 * and it fails if one logged an error or asked for anything beyond this machine.
 */
export function describeInBrowser(name, suite) {
  const missing = "no Chromium on the PATH; install it or set IONOSCOPE_TEST_CHROMIUM";
  describeIfAvailable(Boolean(chromiumPath), missing, name, () => {
    let browser: Browser;
    const faults = [];
    beforeAll(async () => {
      browser = await launchChromium();
    });
    afterAll(() => browser?.close());
    afterEach(async () => {
      const found = [...faults];
      await Promise.all(browser.contexts().map((context) => context.close()));
      faults.length = 0;
      expect(found, found.join("\n")).toEqual([]);
    });

    suite(async (url, { expectedErrors = [], prepare = (_page) => {}, ...options } = {}) => {
      const context = await browser.newContext({
        viewport: { width: 1200, height: 760 },
        locale: "en-GB",
        timezoneId: "Asia/Shanghai",
        reducedMotion: "reduce",
        ...options,
      });
      context.setDefaultTimeout(PATIENCE_MS);
      const logged = (text) =>
        expectedErrors.some((pattern) => pattern.test(text)) || faults.push(text);
      const asked = (address) => {
        const { hostname } = new URL(address);
        if (hostname && !LOOPBACK.test(hostname)) faults.push(`A request left for ${address}`);
      };
      context.on("console", (message) => {
        if (message.type() === "error") logged(`${message.text()} at ${message.location().url}`);
      });
      context.on("weberror", (error) => logged(String(error.error().stack ?? error.error())));
      context.on("request", (request) => asked(request.url()));
      const page = await context.newPage();
      page.on("websocket", (socket) => asked(socket.url()));
      await prepare(page);
      await page.goto(url);
      return page;
    });
  });
}

const axeSource = readFileSync(
  createRequire(import.meta.url).resolve("axe-core/axe.min.js"),
  "utf8",
);

/** What axe-core finds serious or critical on the page, in words. */
export async function seriousViolations(page) {
  await page.evaluate(axeSource);
  const { violations } = await page.evaluate("axe.run({ resultTypes: ['violations'] })");
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    );
}
