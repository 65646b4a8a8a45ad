import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { describeInBrowser, eventually, seriousViolations } from "../support/browser";
import { scratchFolder } from "../support/cli";
import { startServer, type TestServer } from "../support/server";
import { drawnMap } from "./map-probe";
import { ingestSmallNetwork } from "./small-network";

const BASE_PATH = "/gnss/ionosphere";
const TIME = "2007-09-19T06:00:00";
const examplePage = readFileSync(join(import.meta.dirname, "../../examples/portal.html"), "utf8");

describeInBrowser("embedding", (openPage) => {
  const data = scratchFolder();
  let server: TestServer;
  let [portalOrigin, strangerOrigin] = ["", ""];
  const portal = createServer((request, response) => {
    if (request.url === "/style.json") {
      const layers = [{ id: "paper", type: "background", paint: { "background-color": "#ccc" } }];
      response.setHeader("access-control-allow-origin", "*");
      return response.end(JSON.stringify({ version: 8, sources: {}, layers }));
    }
    if (request.url.startsWith("/tiles/")) {
      response.setHeader("access-control-allow-origin", "*");
      return response.end(readFileSync(join(import.meta.dirname, "../../docs/images/map.png")));
    }
    if (request.url === "/missing.json")
      return response.writeHead(404, { "access-control-allow-origin": "*" }).end();
    response.setHeader("content-type", "text/html");
    const shown = new URL(request.url, portalOrigin).searchParams.get("server") ?? server.url;
    response.end(examplePage.replace(/http:\/\/127\.0\.0\.1:\d+/, shown));
  });
  beforeAll(async () => {
    await once(portal.listen(0, "127.0.0.1"), "listening");
    portalOrigin = `http://localhost:${portal.address().port}`;
    strangerOrigin = `http://127.0.0.1:${portal.address().port}`;
    await ingestSmallNetwork(data, "north");
    server = await startServer([
      "--data",
      data,
      "--base-path",
      BASE_PATH,
      "--embed-parent",
      portalOrigin,
    ]);
  });
  afterAll(async () => {
    portal.close();
    await server?.stop();
  });

  const callMap = (page, method, argument?) =>
    page
      .locator("#map")
      .evaluate((map, [method, argument]) => map[method](argument), [method, argument]);

  it("drives the map from the example portal, on another origin and under a base path", async () => {
    const page = await openPage(portalOrigin);
    const map = page.frameLocator("#map iframe");
    await callMap(page, "setView", { time: TIME, camera: "45.7,126.6,4" });
    const box = await drawnMap(map);
    await eventually(() => map.locator("time").innerText()).toBe("06:00:00");
    expect(await map.getByText("Simulated").isVisible()).toBe(true);
    expect(await map.getByLabel("Layer").count()).toBe(0);
    const widget = page.frameLocator("[widget=status] iframe");
    await eventually(() => widget.locator("[data-reading]").innerText()).toMatch(/\d ± .* TECU/);

    const { surface } = await server.graphql(
      `{ surface(network: "north") { point(latitude: 44, longitude: 128, time: "${TIME}") { vtec sigma l1Delay } } }`,
    );
    const place = { latitude: 44, longitude: 128 };
    expect(await callMap(page, "queryPoint", place)).toEqual({
      ...place,
      time: TIME,
      ...surface.point,
      simulated: true,
    });
    await expect(callMap(page, "setView", { colour: "red" })).rejects.toThrow(
      '"colour" is not an option',
    );

    await page.mouse.click(box.x + box.width / 2 + 90, box.y + box.height / 2);
    await eventually(() => page.locator("#answer").innerText()).toMatch(
      /TECU, or .* m on L1 \(simulated\)/,
    );
    await page.getByRole("button", { name: "Gradient" }).click();
    await map.getByText("mm/km").waitFor();

    await page.evaluate(() =>
      addEventListener("ionoscope-viewchange", ({ detail }) => Object.assign(window, { detail })),
    );
    await page.getByRole("button", { name: "Play the day" }).click();
    await eventually(() => page.evaluate("window.detail?.time ?? ''")).toMatch(/T0[457]/);
    await callMap(page, "pause");
    expect(await callMap(page, "getView")).toMatchObject({
      layer: "gradient",
      theme: "light",
      station: null,
    });
  });

  it("takes a framework's state and attributes in any order, and reports a bad value", async () => {
    const page = await openPage(portalOrigin);
    await page.locator("#map").evaluate((map) => map.remove());
    const outcome = await page.locator("[widget=status]").evaluate(async (widget, time) => {
      await widget.setView(new Proxy({ point: [45, 127] }, {}));
      const { point } = await widget.getView();
      widget.setAttribute("time", time);
      widget.setAttribute("network", "north");
      const refusal = await widget.setView({ clock: "utc", layer: "rotti" }).catch(String);
      return { point, refusal, view: await widget.getView() };
    }, TIME);
    expect(outcome).toMatchObject({
      point: "45,127",
      refusal: expect.stringMatching(/"layer" takes one of vtec, .* not "rotti"/),
      view: { network: "north", time: TIME, point: null, clock: null, layer: null },
    });

    // A portal's own copy of the script goes on sending exactly this to later servers.
    const heard = await page.locator("[widget=status] iframe").evaluate(
      (frame) =>
        new Promise((done) => {
          const messages = [];
          const send = (message) => frame.contentWindow.postMessage(message, "*");
          addEventListener("message", ({ source, data }) => {
            if (source !== frame.contentWindow) return;
            if (messages.length > 0 || data.ionoscope === "hello") messages.push(data);
            if (messages.length === 2) send({ ionoscope: "call", id: 99, method: "getView" });
            if (messages.length === 3) send({ ionoscope: "connect" });
            if (messages.length === 4) done(messages);
          });
          frame.src = `${frame.src.split("?")[0]}?clock=utc&layer=rotti`;
        }),
    );
    expect(heard).toMatchObject([
      { ionoscope: "hello" },
      { ionoscope: "event", name: "ready", detail: { clock: "utc" } },
      { ionoscope: "answer", id: 99, result: { clock: "utc", layer: null } },
      { ionoscope: "event", name: "ready" },
    ]);
  });

  it("cannot be framed by a page of another origin, and the element reports it", async () => {
    const page = await openPage(strangerOrigin, {
      expectedErrors: [/frame-ancestors/],
      prepare: (page) => page.clock.install(),
    });
    await eventually(async () => {
      await page.clock.fastForward(31_000);
      return page.locator("#answer").innerText();
    }).toContain("among its allowed parents?");
    await expect(callMap(page, "getView")).rejects.toThrow("does not answer");
  });

  it("obeys only an allowed parent, even where a proxy has dropped the framing policy", async () => {
    const page = await openPage(strangerOrigin, {
      prepare: (page) =>
        page.route("**/embed/status/*", async (route) =>
          route.fulfill({
            response: await route.fetch(),
            headers: { "content-type": "text/html" },
          }),
        ),
      // Chromium lets a page that it did not fetch itself open no socket to this machine.
      expectedErrors: [/frame-ancestors/, /LOCAL_NETWORK_ACCESS/],
    });
    const widget = await (
      await page.locator("[widget=status] iframe").elementHandle()
    ).contentFrame();
    await widget.locator("[data-reading]").waitFor();
    // The frame's own listener is older than this one, so it has had its turn when this is called.
    await widget.evaluate(() =>
      addEventListener("message", ({ data }) => Object.assign(window, { heard: data.id })),
    );
    await page.locator("[widget=status] iframe").evaluate((frame) => {
      const call = { ionoscope: "call", id: 7, method: "setView", argument: { lang: "zh" } };
      frame.contentWindow.postMessage(call, "*");
    });
    await eventually(() => widget.evaluate("window.heard")).toBe(7);
    expect(await widget.locator("html").getAttribute("lang")).toBe("en-GB");
  });

  it("serves /embed and the status widget by themselves, light and without serious violations", async () => {
    const asked = [];
    const page = await openPage(`${server.url}/embed/status?lang=zh&theme=dark`, {
      prepare: (page) =>
        page.on("request", (request) => asked.push(new URL(request.url()).pathname)),
    });
    await page.locator('[aria-busy="false"] [data-reading]').waitFor();
    expect(await page.getByRole("link", { name: "打开完整地图" }).getAttribute("href")).toMatch(
      `${BASE_PATH}/?`,
    );
    expect(await seriousViolations(page)).toEqual([]);
    expect(asked.filter((path) => path.includes("maplibre/"))).toEqual([]);

    await page.goto(`${server.url}/embed?time=${TIME}&point=45,127`);
    await drawnMap(page);
    expect(await page.getByRole("navigation").count()).toBe(0);
    expect(await seriousViolations(page)).toEqual([]);
    expect(
      asked.filter((path) => !path.startsWith(BASE_PATH) || path.includes("graphiql")),
    ).toEqual([]);
  });

  it("takes a read token from the parent, and draws on the operator's basemap", async () => {
    const token = "a-read-token-for-these-tests";
    const flags = ["--embed-parent", portalOrigin, "--basemap-style", `${portalOrigin}/style.json`];
    const closed = await startServer(["--data", data, ...flags], { IONOSCOPE_READ_TOKEN: token });
    try {
      const asked = [];
      const page = await openPage(`${portalOrigin}/?server=${closed.url}`, {
        prepare: (page) => page.on("request", (request) => asked.push(request.url())),
      });
      const map = page.frameLocator("#map iframe");
      await map.getByText("This server needs a token").waitFor();
      await callMap(page, "setToken", token);
      await drawnMap(map);
      expect(asked).toContain(`${portalOrigin}/style.json`);
      expect(asked.filter((url) => url.includes(token) || url.includes("/basemap/"))).toEqual([]);
      await page.context().close();
    } finally {
      await closed.stop();
    }
  });

  it.each([
    [
      "draws on the operator's raster tiles",
      "--basemap-tiles",
      "/tiles/{z}/{x}/{y}.png",
      /\/tiles\/\d+\//,
    ],
    [
      "falls back to its own basemap when the operator's style is missing",
      "--basemap-style",
      "/missing.json",
      /\/basemap\//,
    ],
  ])("%s", async (_, flag, path, expectedRequest) => {
    const other = await startServer(["--data", data, flag, portalOrigin + path]);
    try {
      const asked = [];
      const page = await openPage(`${other.url}/embed/`, {
        expectedErrors: [/missing\.json/],
        prepare: (page) => page.context().on("request", (request) => asked.push(request.url())),
      });
      await drawnMap(page);
      await eventually(() => asked.some((url) => expectedRequest.test(url))).toBe(true);
      await page.context().close();
    } finally {
      await other.stop();
    }
  });

  it("says what to do first when the archive is empty", async () => {
    const empty = await startServer(["--data", scratchFolder()]);
    try {
      const page = await openPage(`${empty.url}/`);
      await page.getByText("ionoscope ingest FOLDER --network my-network").waitFor();
      expect(await seriousViolations(page)).toEqual([]);
      await page.context().close();
    } finally {
      await empty.stop();
    }
  });
});
