import { expect, it } from "vitest";
import { openApi } from "./in-process-api";

const WINDOW = { from: "2007-09-20T00:00:00", to: "2007-09-20T04:00:00" };
const FIT = `query ($kind: ModelKind!, $settings: FitSettings!) { fit(network: "fiji", kind: $kind, settings: $settings) {
  id stored m0 meanVtec observations station { code } satellites { id } coefficients { value } gim { rms }
} }`;

export function studySuite(api) {
  const fitted = async (kind, settings) =>
    (await api.data(FIT, { kind, settings: { ...WINDOW, stations: ["S001"], ...settings } })).fit;

  it("with the network's settings equal the stored models", async () => {
    const { surface } =
      await api.data(`{ surface(network: "fiji", kind: polynomial, station: "S001") {
      model(time: "${WINDOW.from}") { m0 meanVtec observations station { code } coefficients { value } gim { rms } }
    } }`);
    expect(await fitted("polynomial")).toMatchObject({ ...surface.model, stored: false });
  });

  it("follow the settings", async () => {
    const usual = await fitted("harmonic");
    const three = usual.satellites.slice(0, 3);
    expect(usual.coefficients).toHaveLength(16);
    expect((await fitted("harmonic", { harmonicDegree: 1 })).coefficients).toHaveLength(4);
    expect((await fitted("plane", { satellites: three.map(({ id }) => id) })).satellites).toEqual(
      three,
    );
    expect((await fitted("harmonic", { shellHeightKm: 500 })).meanVtec).not.toBeCloseTo(
      usual.meanVtec,
      1,
    );
    expect((await fitted("plane", { mask: 30 })).observations).toBeLessThan(usual.observations);
    expect(await fitted("plane", { stations: null })).toMatchObject({ station: null });
    const throughMidnight = await fitted("plane", { from: "2007-09-19T22:00:00" });
    expect(throughMidnight.observations).toBeGreaterThan(1.5 * usual.observations);
  });

  it("go below the stored mask, and have ids that another server can answer", async () => {
    const { id, observations } = await fitted("plane", { mask: 8, shellHeightKm: 450 });
    expect(observations).toBeGreaterThan((await fitted("plane")).observations);
    const other = await openApi(api.location);
    const { all, low } = await other.data(
      `query ($id: ID!) {
        all: residuals(model: $id) { totalCount }
        low: residuals(model: $id, filter: { maxElevation: 10 }, first: 1) { nodes { value model { id } } }
      }`,
      { id },
    );
    await other.close();
    expect(all.totalCount).toBe(observations);
    expect(low.nodes).toEqual([{ value: expect.any(Number), model: { id } }]);
  });

  it("are refused, with the reason, where the data cannot determine them", async () => {
    const [{ id }] = (await fitted("plane")).satellites;
    const settings = {
      from: WINDOW.from,
      to: "2007-09-20T00:05:00",
      stations: ["S001"],
      satellites: [id],
    };
    expect(await api.error(FIT, { kind: "harmonic", settings })).toMatchObject({
      code: "FIT_REFUSED",
      message: expect.stringMatching(/\w+ \w+/),
    });
    const empty = { from: "2007-09-20T12:00:00", to: "2007-09-20T13:00:00" };
    expect(await api.error(FIT, { kind: "plane", settings: empty })).toMatchObject({
      code: "NO_DATA",
    });
  });

  it("make a study in which each station has its own satellites", async () => {
    const chosen = (await fitted("plane")).satellites.slice(0, 4);
    const satellitesByStation = [{ station: "s001", satellites: chosen.map(({ id }) => id) }];
    const { study } = await api.data(
      `query ($settings: FitSettings!) { study(network: "fiji", kinds: [plane, kriging], settings: $settings) {
        simulated stations { satellites { id } availableSatellites { id } }
        fits { kind station { code } observations residuals { totalCount } trackColumns { count } }
        cross { from { code } to { code } kind surfaceRms dstecRms observedRms }
      } }`,
      { settings: { ...WINDOW, stations: ["S001", "S002"], satellitesByStation } },
    );
    expect(study.simulated).toBe(true);
    expect(study.stations[0].satellites).toEqual(chosen);
    expect(study.stations[0].availableSatellites.length).toBeGreaterThan(4);
    expect(study.stations[1].satellites).toEqual(study.stations[1].availableSatellites);
    expect(study.fits.map(({ station }) => station?.code)).toEqual(["S001", "S002", undefined]);
    for (const { observations, residuals, trackColumns } of study.fits) {
      expect([residuals.totalCount, trackColumns.count]).toEqual([observations, observations]);
    }
    expect(study.cross.map(({ from, to }) => from.code + to.code)).toEqual([
      "S001S002",
      "S002S001",
    ]);
    expect(study.cross[1].dstecRms).toBeLessThan(study.cross[1].observedRms);
  });

  it("score each station left out, once", async () => {
    const query = `{ leftOutScores(network: "fiji", from: "${WINDOW.from}", to: "2007-09-20T01:00:00", kinds: [plane, kriging]) {
      station { code } model dstecRms observedRms
    } }`;
    const { leftOutScores } = await api.data(query);
    const ofFirst = leftOutScores.filter(({ station }) => station.code === "S001");
    expect(ofFirst.map(({ model }) => model)).toEqual(["plane", "kriging", "gim"]);
    expect(leftOutScores).toHaveLength(9);
    expect(ofFirst[1].dstecRms).toBeLessThan(ofFirst[0].dstecRms);
    const before = api.tasksRun.length;
    await api.data(query);
    expect(api.tasksRun).toHaveLength(before);
  });
}
