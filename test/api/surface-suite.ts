import { parseGpsTime } from "@ionoscope/gnss";
import { expect, it } from "vitest";
import { dateLine } from "./date-line-network";
import { unpack } from "./unpack";

const TIME = "2007-09-20T00:30:00";
const BOX = "bounds: { west: 178, east: -178, south: -18, north: -16 }, columns: 5, rows: 3";

export function surfaceSuite(api) {
  const surface = async (fields, choice = "") =>
    (await api.data(`{ surface(network: "fiji" ${choice}) { ${fields} } }`)).surface;

  it("gives VTEC with a sigma that grows away from the data", async () => {
    const { near, far, never } = await surface(`
      near: point(latitude: -17, longitude: 180, time: "${TIME}") { vtec sigma l1Delay support model { kind } }
      far: point(latitude: 10, longitude: 150, time: "${TIME}") { sigma support }
      never: point(latitude: -17, longitude: 180, time: "2007-09-25") { vtec }`);
    const truth = dateLine.verticalTecu(-17, 180, parseGpsTime(TIME));
    expect(Math.abs(near.vtec - truth)).toBeLessThan(0.2 * truth);
    expect(near.l1Delay / near.vtec).toBeCloseTo(0.1624, 4);
    expect(near).toMatchObject({ support: 1, model: { kind: "kriging" } });
    expect(far.support).toBe(0);
    expect(far.sigma).toBeGreaterThan(near.sigma);
    expect(never).toBeNull();
  });

  it.each(["", ', kind: quadratic, station: "S002"'])(
    "lays grids out as described%s",
    async (choice) => {
      const { grid, gridSeries, point, series } = await surface(
        `grid(time: "${TIME}", ${BOX}) { latitudes longitudes values min max simulated }
      gridSeries(from: "2007-09-19T23:30:00", to: "2007-09-20T01:00:00", stepSeconds: 1800, ${BOX}) {
        times values packedValues { base64 offset scale } support packedSupport { base64 offset scale }
      }
      point(latitude: -16, longitude: -179, time: "${TIME}") { vtec }
      series(latitude: -16, longitude: -179, from: "2007-09-19T23:30:00", to: "2007-09-20T01:00:00", stepSeconds: 1800) { times vtec }`,
        choice,
      );
      expect(grid).toMatchObject({
        latitudes: [-18, -17, -16],
        longitudes: [178, 179, 180, 181, 182],
        simulated: true,
      });
      const node = 2 * 5 + 3;
      expect(grid.values[node]).toBeCloseTo(point.vtec, 3);
      expect(grid.max).toBeCloseTo(Math.max(...grid.values), 3);
      expect(gridSeries.times).toEqual(series.times);
      expect(gridSeries.values.slice(30)).toEqual(grid.values);
      expect(series.vtec).toEqual(
        [0, 1, 2].map((frame) => expect.closeTo(gridSeries.values[15 * frame + node], 3)),
      );
      expect(unpack(gridSeries.packedValues)).toEqual(
        gridSeries.values.map((value) => expect.closeTo(value, 2)),
      );
      expect(unpack(gridSeries.packedSupport)).toEqual(
        gridSeries.support.map((value) => expect.closeTo(value, 3)),
      );
    },
  );

  it("runs through midnight without a step, though each day has its own model", async () => {
    const place = "latitude: -17, longitude: 180";
    const { before, after, grid } = await surface(`
      before: point(${place}, time: "2007-09-19T23:59:59.9") { vtec model { id } }
      after: point(${place}, time: "2007-09-20T00:00:00") { vtec model { id point(${place}, time: "2007-09-20") { vtec } } }
      grid(time: "2007-09-20T00:00:00", ${BOX}) { values }`);
    expect(after.model.id).not.toBe(before.model.id);
    expect(after.model.point.vtec).not.toBeCloseTo(after.vtec, 3);
    expect(after.vtec).toBeCloseTo(before.vtec, 3);
    expect(grid.values[7]).toBeCloseTo(after.vtec, 3);
  });

  it("leaves frames without a model empty, and fades them", async () => {
    const { gridSeries } = await surface(
      `gridSeries(stepSeconds: 43200, ${BOX}) { times values support }`,
      ", kind: plane",
    );
    expect(gridSeries.times).toEqual(["2007-09-20T00:00:00", "2007-09-20T12:00:00"]);
    expect(gridSeries.values.slice(0, 15)).not.toContain(null);
    expect(gridSeries.values.slice(15)).toEqual(Array(15).fill(null));
    expect(gridSeries.support.slice(15)).toEqual(Array(15).fill(0));
  });

  it("derives the other quantities from VTEC", async () => {
    const layer = (quantity, more = "") =>
      `${quantity}: grid(time: "${TIME}", ${BOX}, quantity: ${quantity} ${more}) { unit values }`;
    const plane = await surface(
      `${["vtec", "sigma", "gradient", "roti", "gimDifference"].map((name) => layer(name)).join(" ")}
      ${layer("modelDifference", ", minus: { kind: kriging }")}
      point(latitude: -17, longitude: 180, time: "${TIME}") { sigma gimVtec }`,
      ", kind: plane",
    );
    const kriging = await surface(layer("vtec"));
    const at = (grid, node = 7) => grid.values[node];
    expect(at(plane.sigma)).toBeCloseTo(plane.point.sigma, 3);
    expect(at(plane.gimDifference)).toBeCloseTo(at(plane.vtec) - plane.point.gimVtec, 3);
    expect(at(plane.modelDifference)).toBeCloseTo(at(plane.vtec) - at(kriging.vtec), 3);
    const kmPerDeg = 111.195;
    const east = (at(plane.vtec, 8) - at(plane.vtec)) / (kmPerDeg * Math.cos((17 * Math.PI) / 180));
    const north = (at(plane.vtec, 12) - at(plane.vtec)) / kmPerDeg;
    expect(at(plane.gradient) / (162.4 * Math.hypot(east, north))).toBeCloseTo(1, 0.8);
    expect(plane.roti.unit).toBe("TECU/min");
    expect(at(plane.roti)).toBeGreaterThan(0);
  });

  it("predicts at a station what the station observed", async () => {
    const { station } = await api.data(`{ station(network: "fiji", code: "S001") {
      latitude longitude height
      piercePoints(filter: { from: "${TIME}", to: "2007-09-20T00:30:01" }) {
        nodes { satellite { id } elevation calibratedStec }
      }
    } }`);
    const { latitude, longitude, height, piercePoints } = station;
    const { slant } = await surface(`slant(time: "${TIME}",
      receiver: { latitude: ${latitude}, longitude: ${longitude}, height: ${height} }
    ) { satellite { id } elevation stec l1Delay }`);
    expect(piercePoints.nodes.length).toBeGreaterThan(4);
    for (const { satellite, elevation, calibratedStec } of piercePoints.nodes) {
      const ray = slant.find((other) => other.satellite.id === satellite.id);
      expect(ray.elevation).toBeCloseTo(elevation, 1);
      expect(ray.stec).toBeCloseTo(calibratedStec, 0);
      expect(ray.l1Delay / ray.stec).toBeCloseTo(0.1624, 4);
    }
  });

  it("computes a grid once for all who ask, and refuses one that is too large", async () => {
    const fields = `grid(time: "2007-09-20T00:45:00", columns: 7) { rows values }`;
    const before = api.tasksRun.length;
    const [first, second] = await Promise.all([surface(fields), surface(fields)]);
    expect(await surface(fields)).toEqual(first);
    expect(second).toEqual(first);
    expect(api.tasksRun.slice(before)).toEqual([
      "evaluateAtNodes",
      "evaluateAtNodes",
      "assembleGrids",
    ]);

    const huge = `{ surface(network: "fiji") { gridSeries(columns: 500, rows: 500) { max } } }`;
    expect(await api.error(huge)).toMatchObject({ code: "LIMIT_EXCEEDED" });
    expect(api.tasksRun).toHaveLength(before + 3);
  });
}
