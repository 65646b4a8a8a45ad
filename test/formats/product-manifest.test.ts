import { readFileSync } from "node:fs";
import { byteSourceOf, readGnssFiles } from "@ionoscope/formats";
import {
  countPerSystem,
  gpsFromUtc,
  isBeidouGeostationary,
  parseGpsTime,
  secondsFromCalendar,
} from "@ionoscope/gnss";
import { expect, it } from "vitest";
import { describeWithSharedData, sharedPath } from "../support/shared-data";

/** How many records the warnings that match account for. */
const skipped = (file, pattern) =>
  file.warnings
    .filter((text) => pattern.test(text))
    .reduce((sum, text) => sum + Number(/\((\d+) times\)$/.exec(text)?.[1] ?? 1), 0);
const count = (list, test) => list.filter(test).length;
const total = (numbers) => numbers.reduce((sum, value) => sum + value, 0);

function checkNavigation(file, { header, expected }) {
  expect(file.version).toBe(header.rinex_version);
  expect(file.recordsPerSystem).toEqual(expected.records_per_system);
  expect(countPerSystem(file.satellites)).toEqual(expected.satellites_per_system);
  expect(file.ephemerides.length + skipped(file, /not modelled/)).toBe(
    total(Object.values(expected.records_per_system)),
  );
  const geostationary = file.ephemerides
    .filter(isBeidouGeostationary)
    .map((record) => record.satellite);
  expect([...new Set(geostationary)].sort()).toEqual(expected.beidou_geo ?? []);
  const typed = Object.entries(expected.records_by_type_system_message ?? {});
  const ofType = (pattern) =>
    total(typed.map(([type, records]) => (pattern.test(type) ? records : 0)));
  expect(skipped(file, /not needed/)).toBe(ofType(/^(STO|EOP|ION [^G])/));
  if (typed.length > 0) expect(file.klobuchar).toHaveLength(ofType(/^ION G/));
}

function checkSp3({ table, ...file }, { header, expected }) {
  const toGps = (text) =>
    header.time_system === "UTC" ? gpsFromUtc(parseGpsTime(text)) : parseGpsTime(text);
  expect([file.version, file.timeSystem]).toEqual([
    header.version ?? "a",
    header.time_system ?? "GPS",
  ]);
  expect(table.epochsGps).toHaveLength(expected.epochs);
  expect([table.epochsGps[0], table.epochsGps.at(-1)]).toEqual(
    [expected.first_epoch, expected.last_epoch].map(toGps),
  );
  expect(countPerSystem(table.satellites.keys())).toEqual(expected.satellites_per_system);

  const { spot, record_counts: records } = expected;
  const epoch = table.epochsGps.indexOf(toGps(spot.epoch));
  const { positionsM, clockOffsetsSeconds } = table.satellites.get(spot.satellite);
  expect([...positionsM.slice(3 * epoch, 3 * epoch + 3)]).toEqual(
    spot.position_km.map((km) => expect.closeTo(km * 1000, 5)),
  );
  expect(clockOffsetsSeconds[epoch]).toBe((spot.clock_us ?? NaN) / 1e6);
  const missing = (column) =>
    total([...table.satellites.values()].map((orbit) => count(orbit[column], Number.isNaN)));
  expect([missing("positionsM") / 3, missing("clockOffsetsSeconds")]).toEqual([
    records.missing_position,
    records.missing_clock,
  ]);
}

function checkIonex({ maps, biases, warnings }, { expected }) {
  const { epochsGps, latitudes, longitudes } = maps;
  const cells = latitudes.count * longitudes.count;
  const ends = ({ firstDeg, stepDeg, count }) => [
    firstDeg,
    firstDeg + (count - 1) * stepDeg,
    stepDeg,
  ];
  expect(warnings).toEqual([]);
  expect([epochsGps.length, (maps.rmsTecu?.length ?? 0) / cells]).toEqual([
    expected.tec_maps,
    expected.rms_maps,
  ]);
  expect([epochsGps[0], epochsGps.at(-1)]).toEqual(
    [expected.first_epoch, expected.last_epoch].map(parseGpsTime),
  );
  expect([ends(latitudes), ends(longitudes), maps.shellHeightKm]).toEqual([
    expected.grid.lat,
    expected.grid.lon,
    expected.grid.height_km[0],
  ]);
  expect(count(maps.vtecTecu, Number.isNaN)).toBe(expected.missing_tec_values);
  for (const spot of expected.spots) {
    const row = (spot.lat - latitudes.firstDeg) / latitudes.stepDeg;
    const at =
      (spot.map - 1) * cells +
      row * longitudes.count +
      (spot.lon - longitudes.firstDeg) / longitudes.stepDeg;
    expect(epochsGps[spot.map - 1]).toBe(parseGpsTime(spot.epoch));
    expect(maps.vtecTecu[at]).toBeCloseTo(spot.tec_tecu, 4);
    if (spot.rms_tecu) expect(maps.rmsTecu[at]).toBeCloseTo(spot.rms_tecu, 4);
  }
  expect(count(biases, (bias) => bias.satellite)).toBe(expected.dcb_satellite_records);
  expect(count(biases, (bias) => bias.station)).toBe(expected.dcb_station_records);
  if (expected.dcb_spot) {
    const { satellite, bias_ns: biasNs, rms_ns: sigmaNs } = expected.dcb_spot;
    expect(biases).toContainEqual(expect.objectContaining({ satellite, biasNs, sigmaNs }));
  }
}

function checkBias(file, { expected }) {
  const sinexGps = (text) =>
    secondsFromCalendar(
      Number(text.slice(0, 4)),
      1,
      Number(text.slice(5, 8)) + Math.round(text.slice(9) / 86_400),
    );
  expect(countPerSystem(file.satellites)).toEqual(expected.satellites_per_system);
  expect(skipped(file, /ISB/)).toBe(expected.records_by_type?.ISB ?? 0);
  expect(count(file.biases, (bias) => bias.station) + skipped(file, /ISB|tracking mode/)).toBe(
    expected.station_records,
  );
  expect(count(file.biases, (bias) => !bias.station) + skipped(file, /phase bias/)).toBe(
    expected.satellite_records,
  );
  for (const spot of expected.spots.filter(
    ({ type, obs1 }) => type !== "ISB" && !obs1?.startsWith("L"),
  )) {
    const found = file.biases.find(
      (bias) =>
        (spot.station
          ? bias.station === spot.station.slice(0, 4) && bias.system === spot.system
          : bias.satellite === spot.satellite && !bias.station) &&
        (!spot.obs1 ||
          (bias.firstCode === spot.obs1 && bias.secondCode === (spot.obs2 ?? undefined))),
    );
    expect(found.biasNs).toBeCloseTo(spot.value, 6);
    if (spot.rms) expect(found.sigmaNs).toBe(spot.rms);
    if (spot.start)
      expect(found.validity).toEqual({
        startGps: sinexGps(spot.start),
        endGps: sinexGps(spot.end),
      });
  }
}

const CHECKS = { nav: checkNavigation, sp3: checkSp3, ionex: checkIonex, bias: checkBias };

describeWithSharedData("public samples of orbits, maps and biases", () => {
  const { files } = JSON.parse(readFileSync(sharedPath("formats/manifest.json"), "utf8"));
  const entries = files.filter(({ format }) => format in CHECKS);

  it("cover each of the four formats", () => {
    expect(new Set(entries.map(({ format }) => format)).size).toBe(4);
  });

  it.each(entries)("$path", async (entry) => {
    const [file] = await readGnssFiles(
      byteSourceOf(entry.path, readFileSync(sharedPath("formats", entry.path))),
    );
    expect(file.problem).toBeUndefined();
    CHECKS[entry.format](file, entry);
  });
});
