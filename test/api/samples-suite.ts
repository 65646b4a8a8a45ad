import { parseGpsTime } from "@ionoscope/gnss";
import { expect, it } from "vitest";
import { rms } from "../support/figures";
import { dateLine } from "./date-line-network";
import { unpack } from "./unpack";

const AROUND_MIDNIGHT = { from: "2007-09-19T23:40:00", to: "2007-09-20T00:20:00" };

export function samplesSuite(api) {
  async function piercePoints(filter, first = 5000, after = null) {
    const query = `query ($filter: SampleFilter, $first: Int, $after: String) {
      piercePoints(network: "fiji", filter: $filter, first: $first, after: $after) {
        totalCount pageInfo { hasNextPage endCursor }
        nodes { time latitude longitude elevation stec station { code } satellite { id } }
      }
    }`;
    return (await api.data(query, { filter, first, after })).piercePoints;
  }

  it("pages through stations and midnight without a gap or a repeat", async () => {
    const all = await piercePoints(AROUND_MIDNIGHT);
    expect(all.totalCount).toBeGreaterThan(600);
    const paged = [];
    for (let page = null; page?.pageInfo.hasNextPage !== false; paged.push(...page.nodes)) {
      page = await piercePoints(AROUND_MIDNIGHT, 97, page?.pageInfo.endCursor);
      expect(page.totalCount).toBe(all.totalCount);
    }
    expect(paged).toEqual(all.nodes);
  });

  it("keeps a cursor's place when the rows around it change", async () => {
    const { pageInfo } = await piercePoints(AROUND_MIDNIGHT, 30);
    const all = (await piercePoints(AROUND_MIDNIGHT)).nodes;
    const high = await piercePoints(
      { ...AROUND_MIDNIGHT, minElevation: 40 },
      5000,
      pageInfo.endCursor,
    );
    expect(high.nodes).toEqual(all.slice(30).filter(({ elevation }) => elevation >= 40));
  });

  it("filters as a client would by hand", async () => {
    const all = (await piercePoints(AROUND_MIDNIGHT)).nodes;
    const satellite = all[0].satellite.id;
    const inBox = ({ latitude, longitude }) =>
      latitude <= -16 && (longitude >= 177 || longitude <= -177);
    for (const [filter, keeps] of [
      [{ stations: ["s003"] }, (point) => point.station.code === "S003"],
      [{ satellites: [satellite] }, (point) => point.satellite.id === satellite],
      [
        { minElevation: 30, maxElevation: 50 },
        ({ elevation }) => elevation >= 30 && elevation <= 50,
      ],
      [{ bounds: { west: 177, east: -177, south: -90, north: -16 } }, inBox],
      [{ bounds: { west: 177, east: 183, south: -90, north: -16 } }, inBox],
      // UTC was 14 s behind, and the end is not included.
      [{ to: "2007-09-20T07:49:46+08:00" }, ({ time }) => time < "2007-09-19T23:50:00"],
    ]) {
      const expected = all.filter(keeps);
      expect(expected.length).toBeGreaterThan(0);
      expect(expected.length).toBeLessThan(all.length);
      expect((await piercePoints({ ...AROUND_MIDNIGHT, ...filter })).nodes).toEqual(expected);
    }
    expect((await piercePoints({ systems: ["E"] })).totalCount).toBe(0);

    const { satellites } = await api.data(
      `query ($from: GpsTime, $to: GpsTime) { satellites(network: "fiji", from: $from, to: $to) { id } }`,
      AROUND_MIDNIGHT,
    );
    expect(satellites.map(({ id }) => id)).toEqual(
      [...new Set(all.map((point) => point.satellite.id))].sort(),
    );
  });

  it("gives the same samples as objects, as lists and packed", async () => {
    const { station } = await api.data(
      `query ($filter: SampleFilter) { station(network: "fiji", code: "S002") {
        piercePoints(filter: $filter, first: 1000) { nodes { time satellite { id } stec vtec roti residual { value } } }
        trackColumns(filter: $filter) {
          start count arcs { satellite count } seconds stec vtec roti residual packed(column: vtec) { base64 offset scale }
        }
      } }`,
      { filter: AROUND_MIDNIGHT },
    );
    const { start, count, arcs, seconds, stec, vtec, roti, residual, packed } =
      station.trackColumns;
    const satellites = arcs.satellite.flatMap((id, arc) => Array(arcs.count[arc]).fill(id));
    const near = (value) => (value === null ? null : expect.closeTo(value, 3));
    expect(count).toBeGreaterThan(200);
    expect(
      station.piercePoints.nodes.map((point) => ({ ...point, time: parseGpsTime(point.time) })),
    ).toEqual(
      seconds.map((offset, row) => ({
        time: parseGpsTime(start) + offset,
        satellite: { id: satellites[row] },
        stec: near(stec[row]),
        vtec: near(vtec[row]),
        roti: near(roti[row]),
        residual: { value: near(residual[row]) },
      })),
    );
    expect(unpack(packed)).toEqual(vtec.map((value) => expect.closeTo(value, 2)));
  });

  it("thins tracks, and calibrates them to near the simulated truth", async () => {
    const { thin, full } = await api.data(`{
      thin: trackColumns(network: "fiji", stepSeconds: 600, filter: { minElevation: 50 }) {
        start count seconds latitude longitude vtec modelVtec gimVtec
      }
      full: trackColumns(network: "fiji", filter: { minElevation: 50 }) { count }
    }`);
    expect(thin.start).toBe("2007-09-20T00:00:00");
    expect(full.count / thin.count).toBeGreaterThan(7);
    const truth = thin.seconds.map((seconds, row) =>
      dateLine.verticalTecu(
        thin.latitude[row],
        thin.longitude[row],
        parseGpsTime(thin.start) + seconds,
      ),
    );
    for (const column of [thin.vtec, thin.modelVtec, thin.gimVtec]) {
      expect(rms(column.map((value, row) => value - truth[row]))).toBeLessThan(0.2 * rms(truth));
    }
  });

  it("has residuals that add up to the model's m0", async () => {
    const { models } = await api.data(`{
      models(network: "fiji", filter: { stations: ["S001"], kinds: [quadratic] }, first: 1) { nodes {
        id m0 observations coefficients { sigma } biases { station { code } satellite { id } }
        residuals(first: 5000) { nodes { value } }
        all: residualStatistics { group count rms max }
        bands: residualStatistics(groupBy: elevation) { group count }
      } }
    }`);
    const [{ id, m0, observations, coefficients, biases, residuals, all, bands }] = models.nodes;
    const values = residuals.nodes.map(({ value }) => value);
    expect(values).toHaveLength(observations);
    expect(coefficients).toHaveLength(6);
    const redundancy = observations - coefficients.length - biases.length;
    expect(rms(values) * Math.sqrt(observations / redundancy)).toBeCloseTo(m0, 6);
    expect(all).toEqual([
      {
        group: null,
        count: observations,
        rms: expect.closeTo(rms(values), 9),
        max: Math.max(...values),
      },
    ]);
    expect(bands[0].group).toBe("10-20");
    expect(bands.reduce((sum, { count }) => sum + count, 0)).toBe(observations);

    const linked = await api.data(`{ residuals(model: "${id}", first: 1) { totalCount nodes {
      value model { id } piercePoint { track { piercePoints(first: 1) { nodes { residual(model: { id: "${id}" }) { value } } } } }
    } } }`);
    const [residual] = linked.residuals.nodes;
    expect(linked.residuals.totalCount).toBe(observations);
    expect(residual).toMatchObject({ value: values[0], model: { id } });
    expect(residual.piercePoint.track.piercePoints.nodes[0].residual.value).toBe(values[0]);
  });
}
