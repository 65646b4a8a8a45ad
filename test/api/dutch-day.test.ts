import { afterAll, beforeAll, expect, it } from "vitest";
import { runCli, runCliJson, scratchFolder } from "../support/cli";
import { startServer } from "../support/server";
import { describeWithSharedData, sharedPath } from "../support/shared-data";

describeWithSharedData("the core queries on the Dutch day", () => {
  const folder = sharedPath("data/nl-2021-001");
  let server = null;
  beforeAll(async () => {
    const data = scratchFolder();
    const { status, stderr } = await runCli(["ingest", folder, "--network", "nl", "--data", data]);
    if (status !== 0) throw new Error(stderr);
    server = await startServer(["--data", data]);
  });
  afterAll(() => server?.stop());

  it("list the network, its stations and its satellites", async () => {
    const { networks, stations, satellites } = await server.graphql(`{
      networks { id name simulated }
      stations(network: "nl") { code name latitude longitude }
      satellites(network: "nl") { id system }
    }`);
    expect(networks).toMatchObject([{ id: "nl", simulated: false }]);
    expect(stations.map(({ code }) => code)).toEqual(["DELF", "EIJS", "ROVN", "WSRA", "ZEGV"]);
    expect(stations[0]).toMatchObject({
      latitude: expect.closeTo(51.986, 2),
      longitude: expect.closeTo(4.388, 2),
    });
    expect(satellites).toContainEqual({ id: "G07", system: "G" });
    expect(satellites).toContainEqual({ id: "R09", system: "R" });
  });

  it("give the pierce points of `ionoscope tec`", async () => {
    const { stdout } = await runCli([
      "tec",
      folder,
      "--stations",
      "DELF",
      "--satellites",
      "G07,R09",
    ]);
    const [names, ...rows] = stdout
      .trim()
      .split(/\r?\n/)
      .map((line) => line.split(","));
    const expected = rows.map((row) => Object.fromEntries(names.map((name, i) => [name, row[i]])));
    expected.sort((a, b) => (a.satellite + a.time).localeCompare(b.satellite + b.time));
    const { piercePoints } = await server.graphql(`{
      piercePoints(network: "nl", filter: { stations: ["DELF"], satellites: ["G07", "R09"] }, first: 5000) {
        nodes { time latitude longitude elevation stec }
      }
    }`);
    const asPrinted = (text) => expect.closeTo(Number(text), text.split(".")[1].length - 0.01);
    expect(expected.length).toBeGreaterThan(1000);
    expect(piercePoints.nodes).toEqual(
      expected.map(({ time, latitude, longitude, elevation, stec }) => ({
        time,
        latitude: asPrinted(latitude),
        longitude: asPrinted(longitude),
        elevation: asPrinted(elevation),
        stec: asPrinted(stec),
      })),
    );
  });

  it("give the models of `ionoscope fit`, and their residuals", async () => {
    const { fits } = await runCliJson(["fit", folder]);
    const { models } =
      await server.graphql(`{ models(network: "nl", filter: { joint: false }, first: 200) {
      nodes { id station { code } kind start end observations m0 meanVtec dilution }
    } }`);
    expect([fits.length, models.nodes.length]).toEqual([120, 120]);
    for (const { station, model, start, end, observations, m0, meanVtec, dilution } of fits) {
      const served = models.nodes.find(
        (node) => node.station.code === station && node.kind === model && node.start === start,
      );
      const [same, near] = [{ end, observations }, (value) => expect.closeTo(value, 6)];
      expect(served).toMatchObject({
        ...same,
        m0: near(m0),
        meanVtec: near(meanVtec),
        dilution: near(dilution),
      });
    }

    const [{ id, observations, m0 }] = models.nodes;
    const { residuals } = await server.graphql(
      "query ($id: ID!) { residuals(model: $id, first: 5000) { totalCount nodes { time value } } }",
      { id },
    );
    const squares = residuals.nodes.reduce((sum, { value }) => sum + value ** 2, 0);
    expect(residuals.totalCount).toBe(observations);
    expect(Math.sqrt(squares / residuals.nodes.length) / m0).toBeCloseTo(1, 0);
  });
});
