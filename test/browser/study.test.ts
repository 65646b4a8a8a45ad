import { createSimulation, HARBIN_STUDY, writeSimulation } from "@ionoscope/simulator";
import { afterAll, beforeAll, expect, it } from "vitest";
import { describeInBrowser, eventually, PHONE, seriousViolations } from "../support/browser";
import { runCli, scratchFolder } from "../support/cli";
import { startServer, type TestServer } from "../support/server";

const [FROM, TO] = ["2007-09-19T16:00:00", "2007-09-19T18:00:00"];
const MARKUP = "<img src=x onerror=alert(1)>";

const section = (page, name) => page.getByRole("region", { name });
const satellite = (page, id) => page.getByRole("checkbox", { name: id });

/** The first figure in each cell of a table's row. */
async function figures(page, table, row) {
  const header = page.getByRole("rowheader", { name: row, exact: true });
  const cells = page.getByRole("table", { name: table }).getByRole("row").filter({ has: header });
  return (await cells.getByRole("cell").allInnerTexts()).map(Number.parseFloat);
}

async function settled(page) {
  await page.locator("figure canvas").first().waitFor();
  await eventually(() => page.locator("[aria-busy=true]").count()).toBe(0);
}

const toTwoDecimals = (value) => Number(value.toFixed(2));

describeInBrowser("the study page", (openPage) => {
  let server: TestServer;
  beforeAll(async () => {
    const [folder, data] = [scratchFolder(), scratchFolder()];
    await writeSimulation(folder, createSimulation({ span: HARBIN_STUDY.window }));
    const ingest = await runCli(["ingest", folder, "--network", "harbin", "--data", data]);
    expect(ingest.status, ingest.stderr).toBe(0);
    server = await startServer(["--data", data], { IONOSCOPE_TOKEN: "secret" });
    await server.graphql(
      `mutation($name: String!) { renameStation(network: "harbin", code: "DUIQ", name: $name) { code } }`,
      { name: MARKUP },
      "secret",
    );
  });
  afterAll(() => server?.stop());

  it("opens on the published set-up, and refits when G24 is swapped for G27", async () => {
    const page = await openPage(`${server.url}/study/`);
    const warning = page.getByRole("heading", { name: "DUIQ: weak geometry" });
    await warning.waitFor();
    const preset = page.getByRole("button", { name: "Set-up of the published study" });
    expect(await preset.getAttribute("aria-pressed")).toBe("true");
    expect((await figures(page, "Dilution", "DUIQ"))[3]).toBeCloseTo(18.9, 0);
    expect(await figures(page, "Internal accuracy, published", "DUIQ")).toEqual([
      0.51, 0.39, 0.27, 0.26,
    ]);
    expect(await section(page, "Beside the published study").innerText()).toContain("Li Xiuhai");
    const ours = () => figures(page, "External accuracy, ours Simulated", "DUIQ → HAXI");
    const before = (await ours())[3];
    expect(await page.getByRole("option", { name: `DUIQ · ${MARKUP}` }).count()).toBe(1);

    await page.getByRole("button", { name: "Add G24 at DUIQ" }).click();
    await warning.waitFor({ state: "detached" });
    expect(await satellite(page, "G24").isChecked()).toBe(true);
    await satellite(page, "G27").press("Space");
    await eventually(async () => (await figures(page, "Dilution", "DUIQ"))[3]).toBeCloseTo(7, 0);
    await settled(page);
    expect((await ours())[3]).toBeLessThan(before / 5);
    expect(await page.getByRole("heading", { name: "ACHE: weak geometry" }).count()).toBe(1);
    expect(await section(page, "Along the tracks").locator("figcaption").allInnerTexts()).toEqual([
      "G02",
      "G06",
      "G10",
      "G24",
      "G29",
    ]);
    expect(await page.getByText("Your settings now differ").count()).toBe(1);
    await eventually(() => page.url()).toContain("DUIQ:G02,G06,G10,G24,G29");

    await preset.click();
    await warning.waitFor();
  });

  it("highlights a satellite in the charts and the sky plot together", async () => {
    const page = await openPage(`${server.url}/study/`);
    await settled(page);
    const sky = page.getByRole("img", { name: "Sky plot" });
    await page.getByRole("img", { name: "VTEC along the track of G10" }).hover();
    await eventually(() => sky.getAttribute("data-highlighted")).toBe("G10");
    await sky.locator("[data-satellite=G06] circle").hover();
    const residuals = page.getByRole("img", { name: "Residuals: Plane" });
    await eventually(() => residuals.getAttribute("data-highlighted")).toBe("G06");
    expect(await page.locator("figure[data-highlighted=true]").innerText()).toContain("G06");
    expect(await seriousViolations(page)).toEqual([]);
  });

  it("restores a link in Chinese on a phone, with the figures that the API gives", async () => {
    const view = `from=${FROM}&to=${TO}&stations=FANG,SHCH&harmonicDegree=2&height=450&mask=20&station=SHCH&measure=dstecRms`;
    const page = await openPage(`${server.url}/study/?${view}&lang=zh&theme=dark`, PHONE);
    await settled(page);
    await page.getByRole("heading", { name: "SHCH 沿卫星轨迹的 VTEC" }).waitFor();
    expect(await page.getByLabel("薄层高度").inputValue()).toBe("450");
    expect(await page.getByRole("checkbox", { name: "DUIQ" }).isChecked()).toBe(false);

    const chosen = `from: "${FROM}", to: "${TO}", stations: ["FANG", "SHCH"]`;
    const { study, leftOutScores } = await server.graphql(`{
      study(network: "harbin", kinds: [plane, quadratic, harmonic, polynomial],
        settings: { ${chosen}, harmonicDegree: 2, shellHeightKm: 450, mask: 20 }) {
        fits { station { code } m0 }
        cross { from { code } kind dstecRms }
      }
      leftOutScores(network: "harbin", ${chosen}) { station { code } model dstecRms observedRms }
    }`);
    const atShch = ({ station }) => station.code === "SHCH";
    expect(await figures(page, "斜向残差中误差", "SHCH")).toEqual(
      study.fits.filter(atShch).map(({ m0 }) => toTwoDecimals(m0)),
    );
    const cross = study.cross.find(({ from, kind }) => from.code === "SHCH" && kind === "harmonic");
    expect((await figures(page, "球谐函数", "SHCH"))[0]).toBe(toTwoDecimals(cross.dstecRms));

    await section(page, "留一站交叉验证").scrollIntoViewIfNeeded();
    const scores = leftOutScores.filter(atShch);
    const inOrder = ["plane", "quadratic", "harmonic", "polynomial", "kriging", "gim"].map(
      (name) => scores.find(({ model }) => model === name).dstecRms,
    );
    const lastColumn = page.getByRole("table", { name: "留一站检验结果" }).locator("td:last-child");
    await eventually(async () => (await lastColumn.allInnerTexts()).map(Number.parseFloat)).toEqual(
      [...inOrder, scores.at(-1).observedRms].map(toTwoDecimals),
    );
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(
      PHONE.viewport.width,
    );
    expect(await seriousViolations(page)).toEqual([]);
  });

  it("says why a fit is refused, why a window is empty, and that the server is gone", async () => {
    const view = `from=${FROM}&to=${TO}&stations=DUIQ&satellites=DUIQ:G10`;
    const page = await openPage(`${server.url}/study/?${view}`, { expectedErrors: [/ERR_FAILED/] });
    await page.getByRole("heading", { name: "DUIQ: fit refused" }).waitFor();
    expect(await section(page, "Was the sky").innerText()).toMatch(/rank-deficient.*one satellite/);
    expect((await figures(page, "Dilution", "DUIQ"))[2]).toBeNaN();

    await page.getByRole("button", { name: "All", exact: true }).click();
    await page.getByRole("radio", { name: "Joint" }).check();
    await eventually(async () => (await figures(page, "Dilution", "Joint"))[2]).toBeGreaterThan(1);

    await page.getByLabel("Start").selectOption("04:00");
    await page.getByRole("heading", { name: "No samples in this window" }).waitFor();

    await page.route("**/graphql", (route) => route.abort());
    await page.getByLabel("Start").selectOption("17:00");
    await page.getByText("The server does not answer").waitFor();
    await page.unroute("**/graphql");
    await page.getByRole("button", { name: "Try again" }).click();
    await page.getByRole("table", { name: "Dilution" }).waitFor();
  });
});
