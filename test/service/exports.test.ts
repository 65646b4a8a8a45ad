import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { byteSourceOf, readGnssFiles } from "@ionoscope/formats";
import {
  createSimulation,
  HARBIN_DAY,
  spreadStations,
  writeSimulation,
} from "@ionoscope/simulator";
import { parse } from "csv-parse/sync";
import { interpolateViridis } from "d3-scale-chromatic";
import { decode } from "fast-png";
import { parquetReadObjects } from "hyparquet";
import { beforeAll, describe, expect, it } from "vitest";
import { runCli, scratchFolder } from "../support/cli";
import { describeIfAvailable } from "../support/shared-data";
import { findProgram, runProgram } from "./support/programs";
import { serve, TOKEN } from "./support/requests";

// South and west, where signs go wrong, under a field that the plane model recovers exactly.
const centre = { latitudeDeg: -33, longitudeDeg: -70 };
const span = { startGps: HARBIN_DAY.startGps + 4 * 3600, endGps: HARBIN_DAY.startGps + 6 * 3600 };
const trueVtec = (latitude, longitude, hours = 5) =>
  20 + 0.5 * (latitude + 33) + 0.125 * (longitude + 70 + 15 * (hours - 5));
const simulation = createSimulation({
  span,
  centre,
  stations: spreadStations(3, centre),
  noise: false,
  slipsPerHour: 0,
  thinShell: {
    heightKm: 350,
    vtecTecu: (latitude, longitude, timeGps) =>
      trueVtec(latitude, longitude, (timeGps % 86_400) / 3600),
  },
});
const TIME = "2007-09-19T05:00:00";
const CODES = simulation.settings.stations.map(({ code }) => code).sort();
const NETWORK_NAME = 'Chile & <b>"智利"</b>';

const [dataDir, outDir] = [scratchFolder(), scratchFolder()];
let server;

beforeAll(async () => {
  const inputDir = scratchFolder();
  await writeSimulation(inputDir, simulation);
  const ingest = await runCli([
    "ingest",
    inputDir,
    "--network",
    "cl",
    "--name",
    NETWORK_NAME,
    "--data",
    dataDir,
  ]);
  expect(ingest.status, ingest.stderr).toBe(0);
  server = await serve(["--data", dataDir], { IONOSCOPE_TOKEN: TOKEN });
  const rename = `mutation { renameStation(network: "cl", code: "${CODES[0]}", name: "=cmd()") { code } }`;
  await server.graphql(rename, {}, TOKEN);
});

const get = (path) => fetch(`${server.url}/networks/cl/${path}`);
async function download(query) {
  const response = await get(`export?${query}`);
  const bytes = Buffer.from(await response.arrayBuffer());
  expect(response.status, String(bytes.subarray(0, 300))).toBe(200);
  const path = join(outDir, /filename="(.*)"/.exec(response.headers.get("content-disposition"))[1]);
  expect(path).toContain("cl-simulated-");
  writeFileSync(path, bytes);
  return { path, bytes };
}
const readBack = async ({ bytes }) => (await readGnssFiles(byteSourceOf("export", bytes)))[0];
const exportByCommand = (...args) =>
  runCli(["export", "--data", dataDir, "--network", "cl", ...args]);
const trueNs = (name) =>
  simulation.biases.find((bias) => (bias.satellite ?? bias.station) === name).biasNs;

describeIfAvailable(findProgram("gdalinfo"), "GDAL is not installed", "GDAL", () => {
  it("finds the true values at their places in the GeoTIFF", async () => {
    const { path } = await download(`format=geotiff&model=plane&time=${TIME}&step=0.5`);
    // Just inside opposite corners of a pixel, so that a shift by any part of one shows.
    for (const [latitude, longitude] of [
      [-33, -70],
      [-27.5, -77],
      [-39, -62.5],
    ]) {
      for (const offset of [-0.24, 0.24]) {
        const place = [longitude + offset, latitude + offset];
        const [vtec] = (
          await runProgram("gdallocationinfo", "-valonly", "-wgs84", path, ...place)
        ).split("\n");
        expect(Math.abs(vtec - trueVtec(latitude, longitude))).toBeLessThan(0.02);
      }
    }
    const { bands, metadata } = JSON.parse(await runProgram("gdalinfo", "-json", path));
    expect(bands.map(({ description }) => description)).toEqual(["vtec", "sigma", "support"]);
    expect(metadata[""]).toMatchObject({
      simulated: "true",
      time: TIME,
      network_name: NETWORK_NAME,
    });
  });

  it("finds the true values at their places in the GeoJSON", async () => {
    const { path } = await download(
      `format=geojson&model=plane&time=${TIME}&step=2&bbox=-76,-38,-64,-28`,
    );
    const csv = await runProgram(
      "ogr2ogr",
      "-f",
      "CSV",
      "-lco",
      "GEOMETRY=AS_XY",
      "/vsistdout/",
      path,
    );
    const rows = parse(csv, { columns: true, cast: true });
    expect(rows).toHaveLength(7 * 6);
    for (const { X, Y, vtec, simulated } of rows) {
      expect(Math.abs(vtec - trueVtec(Y, X))).toBeLessThan(0.02);
      expect(Number(simulated)).toBe(1);
    }
  });
});

describe("exports", () => {
  it("gives IONEX of the kriging model, as the API does, with RMS maps and biases", async () => {
    const { maps, biases } = await readBack(await download("format=ionex&interval=1h"));
    expect(maps.simulated).toBe(true);
    expect([...maps.epochsGps]).toEqual([span.startGps, span.startGps + 3600, span.endGps]);

    const { surface } = await server.graphql(
      `{ surface(network: "cl") { point(latitude: -31, longitude: -73, time: "${TIME}") { vtec sigma } } }`,
    );
    const { latitudes, longitudes } = maps;
    const row = (-31 - latitudes.firstDeg) / latitudes.stepDeg;
    const column = (-73 + 360 - longitudes.firstDeg) / longitudes.stepDeg;
    const index = (latitudes.count + row) * longitudes.count + column;
    expect(maps.vtecTecu[index]).toBeCloseTo(surface.point.vtec, 1.9);
    expect(maps.rmsTecu[index]).toBeCloseTo(surface.point.sigma, 1.9);

    // The datum cancels from a difference.
    const [a, b] = CODES.map((code) => biases.find(({ station }) => station === code).biasNs);
    expect(a - b).toBeCloseTo(trueNs(CODES[0]) - trueNs(CODES[1]), 1);
  });

  it("gives Bias-SINEX with the true biases, in the format's sign", async () => {
    const file = await download(`format=bias-sinex&model=plane&station=${CODES[1]}`);
    expect(String(file.bytes)).toContain("SIMULATED");
    const { biases, warnings } = await readBack(file);
    expect(warnings).toEqual([]);
    expect(biases.length).toBeGreaterThan(5);
    for (const { station, satellite, firstCode, secondCode, biasNs } of biases) {
      expect([station, firstCode, secondCode]).toEqual([CODES[1], "C1W", "C2W"]);
      expect(biasNs).toBeCloseTo(trueNs(station) + trueNs(satellite), 1.7);
    }
  });

  it("gives the same samples as CSV and Parquet, by URL and by command", async () => {
    const csv = String((await download("format=csv&model=plane&interval=10m")).bytes);
    const rows = parse(csv, { columns: true });
    expect([...new Set(rows.map(({ station }) => station))]).toEqual(CODES);
    for (const { time, latitude, longitude, vtec, simulated } of rows) {
      const hours = (Date.parse(`${time}Z`) % 86_400_000) / 3_600_000;
      expect(Math.abs(vtec - trueVtec(Number(latitude), Number(longitude), hours))).toBeLessThan(
        0.02,
      );
      expect(simulated).toBe("true");
    }

    const path = join(outDir, "samples.parquet");
    const command = await exportByCommand(
      "--format",
      "parquet",
      "--model",
      "plane",
      "--interval",
      "10m",
      "--out",
      path,
    );
    expect(command.stderr).toContain("SIMULATED");
    const stored = await parquetReadObjects({ file: new Uint8Array(readFileSync(path)).buffer });
    expect(
      stored.map(({ time, satellite, vtec }) => [
        time.toISOString().slice(0, 19),
        satellite,
        vtec.toFixed(3),
      ]),
    ).toEqual(rows.map(({ time, satellite, vtec }) => [time, satellite, vtec]));
  });

  it("keeps a station named =cmd() as text in CSV", async () => {
    const [station] = parse((await download("format=csv&table=stations")).bytes, { columns: true });
    const [sample] = parse((await download("format=csv&interval=1h")).bytes, { columns: true });
    expect([station.name, sample.station_name]).toEqual(["'=cmd()", "'=cmd()"]);
  });

  it("frees the threads of downloads that are broken off", async () => {
    for (let attempt = 0; attempt < 2; attempt++) {
      await (
        await get("export?format=csv&table=grid&model=plane&step=0.2&interval=30s")
      ).body.cancel();
    }
    expect(String((await download("format=geojson&table=stations")).bytes)).toContain(CODES[2]);
    expect(server.log()).not.toContain('"level":"error"');
  });

  it.each([
    ["format=ionex&from=2020-01-01", 404, "It has data from 2007-09-19"],
    ["format=geotiff&model=plane&time=2007-09-19T12:00:00", 404, "no plane model at"],
    [
      "format=csv&table=grid&from=2007-09-19T05:01:00&to=2007-09-19T05:02:00",
      404,
      "Lower interval",
    ],
    ["format=csv&stations=NONE", 404, 'no station "NONE"'],
    [`format=ionex&station=${CODES[0]}`, 400, "all stations together"],
    ["format=ionex&interval=1s&step=0.1", 413, "Raise interval or step"],
  ])("refuses %s before the first byte", async (query, status, message) => {
    const response = await get(`export?${query}`);
    expect([response.status, (await response.json()).error.message]).toEqual([
      status,
      expect.stringContaining(message),
    ]);
  });

  it("tells bad usage from bad input on the command line, and leaves no file", async () => {
    const folder = scratchFolder();
    const results = await Promise.all([
      exportByCommand("--format", "xlsx", "--out", join(folder, "a")),
      exportByCommand("--format", "csv", "--from", "2020-01-01", "--out", join(folder, "b")),
      exportByCommand("--format", "csv", "--out", join(folder, "missing/c")),
      exportByCommand("--format", "csv", "--out", "-", "--data", join(folder, "no-archive")),
    ]);
    expect(results.map(({ status }) => status)).toEqual([2, 1, 1, 1]);
    for (const { stderr } of results) expect(stderr).not.toMatch(/^\s+at /m);
    expect(readdirSync(folder)).toEqual([]);
  });
});

describe("tiles", () => {
  /** By the forward formula of Web Mercator. */
  async function pixelAt(template, latitude, longitude, z) {
    const northing = Math.log(Math.tan(Math.PI / 4 + (latitude * Math.PI) / 360));
    const [x, y] = [(longitude + 180) / 360, 0.5 - northing / (2 * Math.PI)].map((share) =>
      Math.floor(share * 256 * 2 ** z),
    );
    const response = await fetch(template.replace("{z}/{x}/{y}", `${z}/${x >> 8}/${y >> 8}`));
    const { data } = decode(await response.arrayBuffer());
    const [red, green, blue, alpha] = data.subarray(4 * (256 * (y & 255) + (x & 255)));
    const colour = `#${Buffer.from([red, green, blue]).toString("hex")}`;
    return {
      share: [...Array(256).keys()].find((step) => interpolateViridis(step / 256) === colour) / 255,
      alpha,
    };
  }

  it("show the true values in the legend's colours, and nothing far from the data", async () => {
    const { tiles, bounds, attribution, ionoscope } = await (
      await get(`tiles.json?model=plane&time=${TIME}`)
    ).json();
    expect(attribution).toContain("simulated");
    for (const [latitude, longitude, z] of [
      [-33, -70, 6],
      [-30.2, -73.1, 4],
      [-35.7, -67.4, 9],
    ]) {
      const { share, alpha } = await pixelAt(tiles[0], latitude, longitude, z);
      const shown = ionoscope.min + share * (ionoscope.max - ionoscope.min);
      expect(Math.abs(shown - trueVtec(latitude, longitude))).toBeLessThan(0.1);
      expect(alpha).toBeGreaterThan(200);
    }
    const [west, south, east, north] = bounds;
    for (const [latitude, longitude] of [
      [south, -70],
      [north, -70],
      [-33, west],
      [-33, east],
    ]) {
      expect((await pixelAt(tiles[0], latitude, longitude, 3)).alpha).toBe(0);
    }
  });

  it("follow the newest kriging model by default, and can be cached and used from any page", async () => {
    expect((await (await get("tiles.json")).json()).ionoscope.time).toBe("2007-09-19T05:59:00");
    const { headers } = await get("tiles/4/4/9.png");
    expect(Object.fromEntries(headers)).toMatchObject({
      "content-type": "image/png",
      "cache-control": "public, max-age=60",
      "access-control-allow-origin": "*",
    });
    const again = { headers: { "if-none-match": headers.get("etag") } };
    expect((await fetch(`${server.url}/networks/cl/tiles/4/4/9.png`, again)).status).toBe(304);
    expect(
      (await fetch(`${server.url}/networks/cl/tiles/4/4/9.png?min=0&max=99`, again)).status,
    ).toBe(200);
  });

  it.each([
    ["tiles/2/4/0.png", 404],
    ["tiles/2/-1/0.png", 404],
    ["tiles/99/0/0.png", 404],
    ["tiles/0/0/0.png?time=2020-01-01", 404],
    ["tiles/0/0/0.png?min=5&max=5", 400],
  ])("refuse %s", async (path, status) => expect((await get(path)).status).toBe(status));
});

describe("an archive that has lost its models", () => {
  it("fails exports and tiles without naming a path, which the log does", async () => {
    rmSync(join(dataDir, "models"), { recursive: true });
    for (const path of [
      "export?format=ionex",
      `tiles/0/0/0.png?model=harmonic&station=${CODES[2]}`,
    ]) {
      const response = await get(path);
      const { code, message } = (await response.json()).error;
      expect([response.status, code]).toEqual([500, "INTERNAL_SERVER_ERROR"]);
      expect(message).not.toContain(dataDir);
    }
    await expect.poll(server.log).toContain(join(dataDir, "models"));
  });
});
