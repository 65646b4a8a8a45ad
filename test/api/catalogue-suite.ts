import { DefaultQueryExecutor } from "kysely";
import { expect, it, vi } from "vitest";
import { dateLine } from "./date-line-network";

export function catalogueSuite(api) {
  it("describes the network, across 180°", async () => {
    const { networks } = await api.data(`{ networks {
      id simulated days latestTime centre { longitude } bounds { west east } coverage { west east }
      day { date firstTime lastTime leapSeconds systems kinds hasGim stations { code } }
      stations { code latitude longitude simulated }
      jobCounts { queued failed }
      exportUrl(format: biasSinex, from: "2007-09-20")
      surface { tileUrl }
    } }`);
    const [network] = networks;
    expect(network).toMatchObject({
      id: "fiji",
      simulated: true,
      days: ["2007-09-19", "2007-09-20"],
      latestTime: "2007-09-20T01:59:00",
      day: { firstTime: "2007-09-20T00:00:00", leapSeconds: 14, systems: ["G"], hasGim: true },
      jobCounts: { queued: 0, failed: 0 },
      exportUrl: "/iono/networks/fiji/export?format=bias-sinex&from=2007-09-20T00:00:00",
      surface: { tileUrl: "/iono/networks/fiji/tiles/{z}/{x}/{y}.png?model=kriging" },
    });
    expect(network.day.kinds).toEqual(["plane", "quadratic", "harmonic", "polynomial", "kriging"]);
    expect(network.bounds.west).toBeCloseTo(179.6, 0);
    expect(network.bounds.east).toBeCloseTo(180.1, 0);
    expect(network.coverage.east - network.coverage.west).toBeLessThan(22);
    expect(network.stations).toEqual(
      dateLine.settings.stations.map(({ code, latitudeDeg, longitudeDeg }) => ({
        code,
        latitude: expect.closeTo(latitudeDeg, 5),
        longitude: expect.closeTo(longitudeDeg, 5),
        simulated: true,
      })),
    );
  });

  it("accounts for every sample in a station's quality", async () => {
    const { station } = await api.data(`{ station(network: "fiji", code: "s001") {
      quality(from: "2007-09-19", to: "2007-09-21") { date observedSamples keptSamples dropped { count } }
      piercePoints { totalCount }
    } }`);
    expect(station.quality.map(({ date }) => date)).toEqual(["2007-09-19", "2007-09-20"]);
    for (const { observedSamples, keptSamples, dropped } of station.quality) {
      expect(dropped.reduce((sum, { count }) => sum + count, keptSamples)).toBe(observedSamples);
    }
    const [first, second] = station.quality;
    expect(station.piercePoints.totalCount).toBe(first.keptSamples + second.keptSamples);
  });

  it("lists files, jobs and activity", async () => {
    const { network } = await api.data(`{ network(id: "fiji") {
      files(filter: { kinds: [observation], stations: ["S002"] }) {
        nodes { id state addedAt contents { kind stationCode start simulated } problems { code } }
      }
      jobs(states: [done], first: 1) { totalCount nodes { state error } }
      activity(from: "2007-09-19T23:00:00", to: "2007-09-20T01:00:00") { start end level roti gradient }
    } }`);
    const [file] = network.files.nodes;
    expect(file).toMatchObject({
      state: "done",
      problems: [],
      contents: [{ stationCode: "S002" }],
    });
    expect(await api.data(`{ file(id: "${file.id}") { state } }`)).toEqual({
      file: { state: "done" },
    });
    expect(network.jobs.nodes).toEqual([{ state: "done", error: null }]);
    expect(network.jobs.totalCount).toBeGreaterThan(10);
    expect(network.activity.map(({ end }) => end)).toEqual([
      "2007-09-20T00:00:00",
      "2007-09-20T01:00:00",
    ]);
  });

  it("filters models, and pages a station's like the network's", async () => {
    const page = "totalCount pageInfo { hasNextPage endCursor } nodes { id }";
    const query = `query ($after: String) {
      stations(network: "fiji") { models(first: 3, after: $after) { ${page} } }
      models(network: "fiji", filter: { stations: ["S002"] }, first: 3, after: $after) { ${page} }
    }`;
    const first = await api.data(query);
    const second = await api.data(query, { after: first.models.pageInfo.endCursor });
    expect(first.models.totalCount).toBe(8);
    expect(first.stations[1].models).toEqual(first.models);
    expect(second.stations[1].models).toEqual(second.models);
    expect(second.models.nodes).not.toContainEqual(first.models.nodes[2]);

    const { models } = await api.data(`{
      models(network: "fiji", filter: { kinds: [kriging, plane], joint: true, at: "2007-09-20T00:00:00" }) {
        nodes { kind start station { code } stations { code } simulated stored }
      }
    }`);
    expect(models.nodes.map(({ kind }) => kind).sort()).toEqual(["kriging", "plane"]);
    for (const model of models.nodes) {
      expect(model).toMatchObject({ start: "2007-09-20T00:00:00", station: null, simulated: true });
      expect(model.stations).toHaveLength(3);
    }
  });

  async function countStatements(query) {
    const execute = vi.spyOn(DefaultQueryExecutor.prototype, "executeQuery");
    await api.data(query);
    // The listener for new models polls in the background.
    const statements = execute.mock.calls.filter(([{ sql }]) => !sql.includes("events"));
    execute.mockRestore();
    return statements.length;
  }

  it("makes no catalogue query per row", async () => {
    const fromStation = `network { name } quality { arcs } biases { ns station { name } }
      models(first: 2) { totalCount nodes { station { name } network { id } residuals(first: 1) { totalCount } } }`;
    const one = await countStatements(
      `{ station(network: "fiji", code: "S001") { ${fromStation} } }`,
    );
    expect(one).toBeGreaterThan(3);
    expect(await countStatements(`{ stations(network: "fiji") { ${fromStation} } }`)).toBe(one);

    const walk = (
      rows,
    ) => `{ tracks(network: "fiji", filter: { to: "2007-09-20" }, first: ${rows}) { nodes {
      station { name } satellite { biases { ns } }
      piercePoints(first: ${rows}) { nodes { vtec station { name } track { id }
        residual(model: { kind: plane }) { value model { m0 network { name } stations { name } } }
      } }
    } } }`;
    expect(await countStatements(walk(25))).toBe(await countStatements(walk(1)));
  });
}
