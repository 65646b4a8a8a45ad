import { afterAll, beforeAll, expect, it } from "vitest";
import { describeInBrowser, eventually, PHONE, seriousViolations } from "../support/browser";
import { scratchFolder } from "../support/cli";
import { startServer, type TestServer } from "../support/server";
import { drawnMap, isGrey, parameterOf, pixelOf, screenColours } from "./map-probe";
import { ingestSmallNetwork } from "./small-network";

const TOKEN = "a-token-for-these-tests";
const TIME = "2007-09-19T06:00:00";
const CAMERA = { latitude: 45.7, longitude: 126.6, zoom: 4.5 };
const VIEW = `network=north&time=${TIME}&camera=${Object.values(CAMERA).join()}`;

describeInBrowser("the map", (openPage) => {
  const data = scratchFolder();
  let server: TestServer;
  let station = { code: "", latitude: 0, longitude: 0 };
  beforeAll(async () => {
    await ingestSmallNetwork(data, "north");
    await ingestSmallNetwork(data, "pacific", { centre: { latitudeDeg: -17, longitudeDeg: 180 } });
    server = await startServer(["--data", data], { IONOSCOPE_TOKEN: TOKEN });
    [station] = (
      await server.graphql('{ stations(network: "north") { code latitude longitude } }')
    ).stations;
  });
  afterAll(() => server?.stop());

  const clockOf = (page) => page.locator("time").innerText();
  const region = (page, name) => page.getByRole("region", { name, exact: true });

  it("opens on the state of the ionosphere, labelled simulated, and offers each layer and model", async () => {
    const page = await openPage(`${server.url}/`);
    await drawnMap(page);
    const state = await region(page, "State of the ionosphere").innerText();
    expect(state).toMatch(/SIMULATED[\s\S]*\d\.\d+ ± \d\.\d+ TECU\s+(Quiet|Moderate|Disturbed)/);
    expect(await region(page, "Legend").innerText()).toContain("VTEC · Kriging");
    expect(await seriousViolations(page)).toEqual([]);

    const legend = () => region(page, "Legend").innerText();
    for (const [layer, title] of [
      ["sigma", "Uncertainty"],
      ["gimDifference", "Kriging − Global map"],
      ["modelDifference", "Kriging − Plane"],
      ["roti", "TECU/min"],
      ["gradient", "mm/km"],
    ]) {
      await page.getByLabel("Layer").selectOption(layer);
      await eventually(legend).toContain(title);
    }
    await page.getByLabel("Model", { exact: true }).selectOption("quadratic");
    await page.getByLabel("Fitted to").selectOption(station.code);
    await page.getByRole("radio", { name: "Residual" }).check();
    await eventually(legend).toMatch(
      new RegExp(`Quadratic, ${station.code}[\\s\\S]*slant residual`),
    );
    expect(await page.getByRole("alert").allInnerTexts()).not.toContainEqual(
      expect.stringMatching(/\S/),
    );
  });

  it("plays without the network and on a scale that holds still, and steps by keyboard", async () => {
    const page = await openPage(`${server.url}/?${VIEW}`);
    await drawnMap(page);
    await page.keyboard.press("ArrowRight");
    await eventually(() => clockOf(page)).toBe("06:05:00");
    await page.keyboard.press("Shift+ArrowLeft");
    await eventually(() => parameterOf(page, "time")).toBe("2007-09-19T05:05:00");
    await page.getByLabel("Clock").selectOption("utc");
    await eventually(() => clockOf(page)).toBe("05:04:46");
    await page.getByLabel("Clock").selectOption("local");
    await eventually(() => clockOf(page)).toBe("13:04:46");

    const tracks = () => page.locator("[data-overlay]").evaluate((canvas) => canvas.toDataURL());
    const before = { legend: await region(page, "Legend").innerText(), tracks: await tracks() };
    await page.route("**/graphql", () => {});
    await page.getByRole("button", { name: "Play (Space)" }).click();
    await eventually(() => clockOf(page)).toMatch(/^1[45]:/);
    await page.getByRole("button", { name: "Pause" }).click();
    expect(await region(page, "Legend").innerText()).toBe(before.legend);
    expect((await tracks()) === before.tracks).toBe(false);
  });

  it("answers a click with the API's values, and restores the view from its URL in Chinese", async () => {
    const page = await openPage(`${server.url}/?${VIEW}`);
    const { x, y } = pixelOf(await drawnMap(page), CAMERA, { latitude: 44, longitude: 129 });
    await page.mouse.click(x, y);
    await eventually(() => parameterOf(page, "point")).toBeTruthy();
    const [latitude, longitude] = parameterOf(page, "point").split(",").map(Number);
    expect(Math.hypot(latitude - 44, longitude - 129)).toBeLessThan(0.06);
    const { point } = (
      await server.graphql(
        `{ surface(network: "north") { point(latitude: ${latitude}, longitude: ${longitude}, time: "${TIME}") { vtec sigma l1Delay } } }`,
      )
    ).surface;
    const reading = await page.locator("[data-details] [data-reading]").innerText();
    const [vtec, sigma] = reading.match(/[\d.]+/g).map(Number);
    expect(Math.max(Math.abs(vtec - point.vtec), Math.abs(sigma - point.sigma))).toBeLessThan(
      0.051,
    );
    expect(await page.locator("[data-details]").innerText()).toContain(
      `${point.l1Delay.toFixed(2)} m`,
    );
    await page.locator("[data-details] .uplot canvas").waitFor();

    await page.getByLabel("Layer").selectOption("sigma");
    await page.getByRole("button", { name: "Switch to the dark theme" }).click();
    await page.getByRole("button", { name: "Zoom in" }).click();
    await page.getByRole("button", { name: "中文" }).click();
    await eventually(() => page.url()).toMatch(/camera=45.7,126.6,5.5.*lang=zh/);

    const address = page.url();
    await page.close();
    const restored = await openPage(address);
    await drawnMap(restored);
    expect(await restored.locator("[data-details] [data-reading]").innerText()).toBe(reading);
    expect(await region(restored, "图例").innerText()).toContain("不确定度");
    expect(await region(restored, "电离层状态").innerText()).toContain("模拟数据");
    expect(await restored.locator("html[lang=zh-CN][data-theme=dark]").count()).toBe(1);
    expect([await clockOf(restored), restored.url()]).toEqual(["06:00:00", address]);
    expect(await seriousViolations(restored)).toEqual([]);
  });

  it("opens a station, keeps its name as text, and highlights a satellite in all three views", async () => {
    const name = "<script>alert(1)</script><img src=x>";
    await server.graphql(
      'mutation ($code: String!, $name: String!) { renameStation(network: "north", code: $code, name: $name) { code } }',
      { code: station.code, name },
      TOKEN,
    );
    const page = await openPage(`${server.url}/?${VIEW}`);
    const { x, y } = pixelOf(await drawnMap(page), CAMERA, station);
    await page.mouse.move(x, y);
    expect(await page.getByRole("tooltip").innerText()).toContain(name);
    await page.mouse.click(x, y);
    const details = page.locator("[data-details]");
    await eventually(() => details.innerText()).toMatch(/Completeness[\s\S]*GPS C1W-C2W\s+−?\d/);
    expect(await details.getByRole("heading", { level: 2 }).innerText()).toContain(name);
    expect(await page.locator("main script, main img").count()).toBe(0);
    expect(await seriousViolations(page)).toEqual([]);

    const { piercePoints } = await server.graphql(`{
      piercePoints(network: "north", filter: {
        from: "${TIME}", to: "2007-09-19T06:00:01", stations: ["${station.code}"], minElevation: 35, maxElevation: 70
      }) { nodes { latitude longitude satellite { id } } }
    }`);
    const [piercePoint] = piercePoints.nodes;
    const highlights = (satellite) => page.locator(`[data-highlighted="${satellite}"]`).count();
    const pixel = pixelOf(await drawnMap(page), CAMERA, piercePoint);
    await page.mouse.move(pixel.x, pixel.y);
    await eventually(() => highlights(piercePoint.satellite.id)).toBe(3);

    const mark = details
      .locator(`[data-satellite]:not([data-satellite="${piercePoint.satellite.id}"]) > circle`)
      .last();
    const other = await mark.evaluate((circle) => circle.parentElement.dataset.satellite);
    await mark.hover();
    await eventually(() => highlights(other)).toBe(3);
    await page.keyboard.press("Escape");
    await details.waitFor({ state: "detached" });
  });

  it("fits a phone, and draws a network that lies across 180°", async () => {
    const page = await openPage(`${server.url}/?network=pacific&time=${TIME}`, PHONE);
    const box = await drawnMap(page);
    const sides = [-45, 45].map((shift) => ({
      x: box.width / 2 + shift,
      y: box.y + box.height / 2,
    }));
    await eventually(async () => (await screenColours(page, sides)).some(isGrey)).toBe(false);
    await page.getByRole("button", { name: "Display" }).tap();
    await page.getByLabel("Layer").waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(
      PHONE.viewport.width,
    );
    expect(await seriousViolations(page)).toEqual([]);
  });

  it("keeps a linked station in sight on a phone, and the settings in reach in a small frame", async () => {
    const page = await openPage(`${server.url}/?network=north&station=${station.code}`, PHONE);
    await drawnMap(page);
    // Only the selected station has the accent colour.
    const markY = () =>
      page.locator("[data-overlay]").evaluate((canvas) => {
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        const pixel = new Uint32Array(data.buffer).lastIndexOf(0xffc45f1a);
        return pixel < 0 ? Infinity : canvas.getBoundingClientRect().top + pixel / canvas.width;
      });
    const panel = page.locator("[data-details]");
    await panel.getByText("Completeness").waitFor();
    await eventually(markY).toBeLessThan((await panel.boundingBox()).y);

    await page.keyboard.press("Escape");
    await page.setViewportSize({ width: 600, height: 400 });
    await page.getByRole("button", { name: "Display" }).tap();
    expect((await region(page, "Display").boundingBox()).height).toBeGreaterThan(150);
    expect(await page.getByText("Simulated").isVisible()).toBe(true);
  });

  it("follows new models while on the latest, and offers their day in the calendar", async () => {
    const page = await openPage(`${server.url}/?network=north`);
    await drawnMap(page);
    expect(await clockOf(page)).toBe("07:59:30");
    await ingestSmallNetwork(data, "north", { hour: 32 });
    await eventually(() => page.locator("time").getAttribute("datetime")).toBe(
      "2007-09-20T11:59:30",
    );

    await page.getByTitle("Days with data").click();
    const calendar = page.getByRole("dialog");
    await eventually(() =>
      calendar.locator("button[title^='2007']:enabled").allInnerTexts(),
    ).toEqual(["19", "20"]);
    expect(await seriousViolations(page)).toEqual([]);
    await calendar.getByTitle("2007-09-19").click();
    await eventually(() => parameterOf(page, "time")).toMatch(/^2007-09-19/);
  });

  it("says what is the matter: no WebGL, no server, no such day, no such network", async () => {
    const page = await openPage(`${server.url}/?network=nowhere`, {
      expectedErrors: [/net::ERR_FAILED/],
      prepare: (page) =>
        page.addInitScript(() => {
          const { getContext } = HTMLCanvasElement.prototype;
          HTMLCanvasElement.prototype.getContext = function (kind) {
            return kind === "2d" ? getContext.call(this, kind) : null;
          };
        }),
    });
    await page.getByText("There is no network “nowhere”").waitFor();
    await page.goto(`${server.url}/?network=pacific&time=2001-02-03`);
    await page.getByText("This browser cannot draw the map").waitFor();
    await page.getByText("No data for 2001-02-03.").waitFor();

    await page.route("**/graphql", (route) => route.abort());
    await page.getByRole("button", { name: "Show the latest" }).click();
    await page.getByText("The server does not answer").waitFor();
    await page.unroute("**/graphql");
    await page.getByRole("button", { name: "Try again" }).click();
    await eventually(() => page.locator("[data-reading]").innerText()).toMatch(/\d ± /);
  });
});
