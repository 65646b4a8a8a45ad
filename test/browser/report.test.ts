import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  createSimulation,
  HARBIN_DAY,
  HARBIN_STUDY,
  spreadStations,
  writeSimulation,
} from "@ionoscope/simulator";
import { expect, it } from "vitest";
import { describeInBrowser, PHONE, seriousViolations } from "../support/browser";
import { runCli, runCliJson, scratchFolder } from "../support/cli";

const MARKUP = "<img src=x onerror=alert(1)></title>&amp;";
const CLASSICAL = ["--model", "plane,quadratic,harmonic,polynomial"];

async function simulated(options) {
  const folder = scratchFolder();
  await writeSimulation(folder, createSimulation(options));
  return folder;
}

async function reportOf(...args) {
  const path = join(scratchFolder(), "new folder", "report.html");
  const { status, stderr } = await runCli(["report", ...args, "--out", path]);
  expect(status, stderr).toBe(0);
  expect(readFileSync(path, "utf8")).not.toMatch(/NaN|undefined|Infinity|\[object|<script/);
  return pathToFileURL(path).href;
}

/** The body of the first table with such a caption, by row head. */
const tableOf = (page, caption) =>
  page
    .locator("table", { has: page.locator("caption", { hasText: caption }) })
    .first()
    .evaluate(({ tBodies: [{ rows }] }) =>
      Object.fromEntries(
        [...rows].map(({ cells: [head, ...cells] }) => [
          head.textContent.trim(),
          cells.map((cell) => cell.textContent),
        ]),
      ),
    );
const findingsOf = (page) => page.locator("#findings ul").innerText();
const firstHours = (hours) => ({
  startGps: HARBIN_DAY.startGps,
  endGps: HARBIN_DAY.startGps + hours * 3600,
});

describeInBrowser("the report", (openPage) => {
  it("shows the Harbin study beside the published figures, and finds the weak sky", async () => {
    const folder = await simulated({ span: HARBIN_STUDY.window });
    const page = await openPage(await reportOf(folder, "--preset", "harbin", ...CLASSICAL));

    const { fits } = await runCliJson([
      "fit",
      folder,
      "--stations",
      "DUIQ",
      "--satellites",
      "G02,G06,G10,G27,G29",
    ]);
    expect((await tableOf(page, "m0, simulated")).DUIQ).toEqual(
      fits.map(({ m0 }) => m0.toFixed(2)),
    );
    expect((await tableOf(page, "Mean difference")).DUIQ).toEqual(
      fits.map(({ gim }) => gim.mean.toFixed(2).replace("-", "−")),
    );
    expect((await tableOf(page, "Surface RMS, published"))["DUIQ → HAXI"]).toEqual([
      "0.26",
      "1.59",
      "0.29",
      "3.77",
    ]);
    expect(await page.locator("#published").innerText()).toContain("Li Xiuhai et al.");
    expect(await page.locator("header").innerText()).toContain("Simulated data");

    expect(await findingsOf(page)).toMatch(
      /4 of 20 fits had too poor a sky.*at ACHE and DUIQ.*Adding G24/,
    );
    expect((await tableOf(page, /^Weak geometry/))["DUIQ polynomial"].at(-1)).toMatch(/^G24 → 7\./);
    const lineWidths = await page
      .getByRole("img", { name: "DUIQ G10" })
      .locator(".line")
      .evaluateAll((lines) => lines.map((line) => [line.classList[1], line.getBBox().width > 200]));
    expect(lineWidths).toEqual(
      ["observed", "plane", "quadratic", "harmonic", "polynomial", "gim"].map((name) => [
        name,
        true,
      ]),
    );

    expect(await seriousViolations(page)).toEqual([]);
    await page.setViewportSize(PHONE.viewport);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(
      PHONE.viewport.width,
    );
  });

  it("pools windows, scores kriging at left-out stations, and keeps users' text as text", async () => {
    const folder = await simulated({ span: firstHours(2), stations: spreadStations(3) });
    writeFileSync(join(folder, "stations.csv"), `code,name\nS001,${MARKUP}\n`);
    const choice = [folder, "--window", "1h"];
    const page = await openPage(
      await reportOf(...choice, "--model", "plane,kriging", "--title", MARKUP),
    );

    expect(await page.locator("h1").innerText()).toBe(MARKUP);
    expect(Object.keys(await tableOf(page, /^Stations/))[0]).toBe(`S001 ${MARKUP} (simulated)`);
    expect(await page.locator("img").count()).toBe(0);

    const { fits } = await runCliJson(["fit", ...choice, "--model", "plane", "--stations", "S002"]);
    const total = (read) => fits.reduce((sum, fit) => sum + fit.observations * read(fit), 0);
    const pooledTecu = Math.sqrt(total(({ m0 }) => m0 ** 2) / total(() => 1));
    expect((await tableOf(page, "m0 by station")).S002).toEqual([pooledTecu.toFixed(2)]);
    expect(Object.keys(await tableOf(page, "m0 by window"))).toEqual([
      "00:00–01:00",
      "01:00–02:00",
    ]);

    const [planeTecu, krigingTecu] = (await tableOf(page, "at the station left out")).All;
    expect(await findingsOf(page)).toContain(
      `by ${krigingTecu} TECU RMS, against ${planeTecu} for the plane model`,
    );
    expect(Object.keys(await tableOf(page, "Receiver code biases"))).toEqual([
      "S001",
      "S002",
      "S003",
    ]);
  });

  it("lists every station of a large network, and draws a few", async () => {
    const folder = await simulated({ span: firstHours(1), stations: spreadStations(12) });
    const page = await openPage(
      await reportOf(folder, "--model", "plane", "--window", "1h", "--plot", "G14"),
    );
    expect(Object.keys(await tableOf(page, "dSTEC RMS at the other stations"))).toHaveLength(12);
    expect(await page.locator("#tracks").getByRole("img").allTextContents()).toEqual(
      Array(6).fill(expect.stringMatching(/^S0\d\d G14/)),
    );
  });

  it("says what one station with two satellites cannot show", async () => {
    const folder = await simulated({ span: firstHours(1), stations: spreadStations(1) });
    const page = await openPage(await reportOf(folder, ...CLASSICAL, "--satellites", "G14,G22"));
    expect(await findingsOf(page)).toMatch(/One station cannot check itself.*(was|were) refused/s);
    expect((await tableOf(page, "m0 by station")).S001[2]).toBe("–");
    expect(await page.locator("#warnings").innerText()).toContain("rank-deficient");
  });
});

it.each([
  [["--out", "stations.csv"], 1, "must end in .html"],
  [["--out", "report.html", "--satellites", "G07"], 1, "Every fit was refused"],
  [["--out", "report.html", "--model", "kriging"], 2, "at least one besides kriging"],
  [["--out", "report.html", "--preset", "harbin", "--window", "2h"], 2, "cannot be used with"],
])(
  "report %j writes nothing and says why",
  async ([, name, ...options], expectedStatus, reason) => {
    const folder = await simulated({ span: firstHours(1), stations: spreadStations(1) });
    const { status, stderr } = await runCli([
      "report",
      folder,
      "--out",
      join(folder, name),
      ...options,
    ]);
    expect([status, stderr]).toEqual([expectedStatus, expect.stringContaining(reason)]);
    expect(existsSync(join(folder, "report.html"))).toBe(false);
    expect(readFileSync(join(folder, "stations.csv"), "utf8")).toMatch(/^code,name/);
  },
);
