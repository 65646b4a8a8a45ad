import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import {
  createSimulation,
  HARBIN_DAY,
  spreadStations,
  writeSimulation,
} from "@ionoscope/simulator";
import { afterAll, beforeAll, expect, it } from "vitest";
import { describeInBrowser, eventually, PHONE, seriousViolations } from "../support/browser";
import { scratchFolder } from "../support/cli";
import { startServer, type TestServer } from "../support/server";

const [TOKEN, READ_TOKEN] = ["write secret", "read-secret"];
const NETWORK = "松北";
const DAMAGED = "<img src=x onerror=alert(1)> 100%#.21o";

/** How each format's file begins. */
const SIGNATURES = {
  IONEX: /IONEX VERSION/,
  GeoTIFF: /^(II\*|MM.\*)/,
  GeoJSON: /"FeatureCollection"/,
  CSV: /time,station,satellite/,
  Parquet: /^PAR1/,
  "Bias-SINEX": /^%=BIA/,
};

const fileRow = (page, name) => page.locator("#files li").filter({ hasText: name }).first();
const statusIs = (page, text) => page.getByRole("status").filter({ hasText: text }).waitFor();

/** As from a file manager. */
async function drop(page, paths) {
  const devtools = await page.context().newCDPSession(page);
  const data = { items: [], files: paths, dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await devtools.send("Input.dispatchDragEvent", { type, x: 200, y: 200, data });
  }
}

async function enterToken(page, label, token) {
  await page.getByLabel(label, { exact: true }).fill(token);
  await page.keyboard.press("Enter");
}

describeInBrowser("the data page", (openPage) => {
  const data = scratchFolder();
  let server: TestServer;
  let observations: string;
  let products: string;
  beforeAll(async () => {
    const startGps = HARBIN_DAY.startGps + 4 * 3600;
    const span = { startGps, endGps: startGps + 2 * 3600 };
    const paths = await writeSimulation(
      scratchFolder(),
      createSimulation({ span, stations: spreadStations(1) }),
    );
    observations = paths.find((path) => /OBSERVATION DATA/.test(readFileSync(path, "latin1")));
    products = scratchFolder();
    mkdirSync(join(products, "orbits"));
    renameSync(
      paths.find((path) => /\.sp3$/i.test(path)),
      join(products, "orbits", "day.sp3"),
    );
    writeFileSync(join(products, ".DS_Store"), "not for uploading");
    server = await startServer(["--data", data, "--base-path", "/iono", "--upload-limit", "1MB"], {
      IONOSCOPE_TOKEN: TOKEN,
    });
  });
  afterAll(() => server?.stop());

  it("leads from an empty archive through uploads to a download in every format", async () => {
    const page = await openPage(`${server.url}/data/`);
    await page.getByText("Gather your stations' observations").waitFor();
    await page.getByLabel("Into network").fill(NETWORK);
    const picking = page.waitForEvent("filechooser");
    await page.getByRole("button", { name: "Choose files" }).press("Enter");
    const file = (name, buffer) => ({ name, buffer, mimeType: "application/octet-stream" });
    await (await picking).setFiles([
      file(basename(observations), readFileSync(observations)),
      file(DAMAGED, Buffer.from("<!DOCTYPE html><html><title>Log in</title></html>")),
      file("huge.rnx", Buffer.alloc(2 ** 21)),
    ]);
    await statusIs(page, "Enter the token");
    await page.getByRole("alert").getByText("larger than this server takes").waitFor();
    await enterToken(page, "Token", "wrong");
    await page.getByText("did not accept that token").waitFor();
    expect((await server.graphql("{ networks { id } }")).networks).toEqual([]);

    await enterToken(page, "Token", TOKEN);
    await statusIs(page, "Finished");
    await eventually(() => fileRow(page, basename(observations)).textContent()).toMatch(
      /Waiting for orbits.*no orbits for 2007-09-19/,
    );
    await eventually(() => fileRow(page, DAMAGED).textContent()).toMatch(/Failed.*(HTML|web page)/);
    expect(await page.locator("main img").count()).toBe(0);
    expect(await seriousViolations(page)).toEqual([]);

    await drop(page, [products]);
    await eventually(() => fileRow(page, basename(observations)).textContent()).toContain("Done");
    await page.getByRole("link", { name: "Open the map" }).waitFor();
    await page.getByRole("radio", { name: "All (3)" }).waitFor();
    const { stations } = await server.graphql(
      `{ stations(network: "${NETWORK}") { quality { keptSamples } } }`,
    );
    const kept = stations[0].quality[0].keptSamples.toLocaleString("en-GB");
    await page.getByRole("cell", { name: kept, exact: true }).waitFor();

    for (const [format, signature] of Object.entries(SIGNATURES)) {
      const downloading = page.waitForEvent("download");
      await page.getByRole("link", { name: new RegExp(`^${format} `) }).click();
      expect(readFileSync(await (await downloading).path(), "latin1"), format).toMatch(signature);
    }
    const template = await page.getByLabel("Tile URL").inputValue();
    const tile = await fetch(template.replace("{z}/{x}/{y}", "3/6/2"));
    expect(tile.headers.get("content-type")).toBe("image/png");
    expect(page.url()).not.toContain("secret");
  });

  it("restores a link in Chinese on a phone, and deletes a failed file", async () => {
    const view = `network=${NETWORK}&files=problems&model=plane&lang=zh&theme=dark`;
    const page = await openPage(`${server.url}/data/?${view}`, PHONE);
    await eventually(() => fileRow(page, DAMAGED).textContent()).toMatch(/失败.*不是可识别的/);
    expect(await page.locator("#files li").count()).toBe(1);
    expect(await page.getByLabel("瓦片地址").inputValue()).toContain("model=plane");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(
      PHONE.viewport.width,
    );
    expect(await seriousViolations(page)).toEqual([]);

    await enterToken(page, "令牌", TOKEN);
    page.on("dialog", (dialog) => dialog.accept());
    await page.getByRole("button", { name: `删除 ${DAMAGED}` }).click();
    await page.getByText("没有失败或等待轨道的文件").waitFor();
  });

  it("says how to turn writes on, and lets a reader of a private server download", async () => {
    await server.stop();
    server = await startServer(["--data", data], { IONOSCOPE_READ_TOKEN: READ_TOKEN });
    const page = await openPage(`${server.url}/data/`);
    await enterToken(page, "Token", READ_TOKEN);
    await page.getByText("IONOSCOPE_TOKEN=your-secret ionoscope serve").waitFor();
    expect(await page.getByRole("button", { name: "Choose files" }).count()).toBe(0);
    const downloading = page.waitForEvent("download");
    await page.getByRole("link", { name: /^CSV / }).click();
    expect(readFileSync(await (await downloading).path(), "latin1")).toMatch(SIGNATURES.CSV);
    expect(await page.getByLabel("Tile URL").inputValue()).toMatch(/token=TOKEN$/);
  });

  it("keeps the write token out of every address, and explains a file's warning in Chinese", async () => {
    await server.stop();
    const tokens = { IONOSCOPE_READ_TOKEN: READ_TOKEN, IONOSCOPE_TOKEN: TOKEN };
    server = await startServer(["--data", data], tokens);
    const asked = [];
    const page = await openPage(`${server.url}/data/?lang=zh`, {
      prepare: (page) => page.on("request", (request) => asked.push(request.url())),
    });
    await enterToken(page, "令牌", TOKEN);
    const link = page.getByRole("link", { name: /^CSV / });
    expect(await link.getAttribute("href")).not.toContain("secret");
    const downloading = page.waitForEvent("download");
    await link.click();
    const download = await downloading;
    expect(download.suggestedFilename()).toMatch(/2007.*\.csv$/);
    expect(readFileSync(await download.path(), "latin1")).toMatch(SIGNATURES.CSV);

    const buffer = readFileSync(join(products, "orbits", "day.sp3")).subarray(0, -3000);
    await page
      .locator("input[multiple]")
      .setInputFiles({ name: "cut.sp3", buffer, mimeType: "text/plain" });
    await eventually(() => fileRow(page, "cut.sp3").textContent()).toContain("文件不完整");
    const english = await fileRow(page, "cut.sp3").locator("[lang=en]").allTextContents();
    expect(english.join()).toContain("cut off");
    expect(asked.filter((url) => url.includes("secret"))).toEqual([]);
  });
});
