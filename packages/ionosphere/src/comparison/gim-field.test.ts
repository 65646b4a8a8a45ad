import { expect, it } from "vitest";
import { gimField } from "./gim-field";

const GLOBAL = { firstDeg: -180, stepDeg: 5, count: 73 };
const REGIONAL = { firstDeg: 170, stepDeg: 5, count: 7 };

function mapsOf(longitudes, epochsGps, valueAt) {
  const latitudes = { firstDeg: 87.5, stepDeg: -2.5, count: 71 };
  const along = ({ firstDeg, stepDeg, count }) =>
    Array.from({ length: count }, (_, index) => firstDeg + index * stepDeg);
  const values = epochsGps.flatMap((time) =>
    along(latitudes).flatMap((lat) => along(longitudes).map((lon) => valueAt(lat, lon, time))),
  );
  return {
    epochsGps: Float64Array.from(epochsGps),
    latitudes,
    longitudes,
    shellHeightKm: 450,
    vtecTecu: Float32Array.from(values),
  };
}

const read = (series, latitude, longitude, time) =>
  gimField(series).verticalTecu({
    latitudeDeg: Float64Array.of(latitude),
    longitudeDeg: Float64Array.of(longitude),
    timeGps: Float64Array.of(time),
  })[0];

it("is bilinear in space", () => {
  expect(read([mapsOf(GLOBAL, [0], (lat, lon) => lat * lon)], 46.1, -71.3, 0)).toBeCloseTo(
    46.1 * -71.3,
    6,
  );
});

it("keeps a crest that follows the Sun at its full height between two maps", () => {
  const maps = mapsOf(GLOBAL, [0, 7200], (_, lon, time) =>
    lon === -160 - time / 240 || lon === 200 - time / 240 ? 50 : 10,
  );
  expect(read([maps], 0, -175, 3600)).toBeCloseTo(50, 6);
  expect(read([maps], 0, -160, 3600)).toBeCloseTo(10, 6);
});

it("blends regional maps without turning them, across 180° too", () => {
  const maps = mapsOf(REGIONAL, [0, 7200], (_, lon, time) => lon + time / 720);
  expect(read([maps], 0, -173, 1800)).toBeCloseTo(187 + 2.5, 6);
  expect(read([maps], 0, 160, 1800)).toBeNaN();
});

it("has no value beside a missing one, or outside its time", () => {
  const maps = mapsOf(GLOBAL, [0, 7200], (lat) => (lat === 10 ? Number.NaN : 7));
  expect([read([maps], 11, 0, 0), read([maps], 12.5, 0, 0), read([maps], 40, 0, 7201)]).toEqual([
    Number.NaN,
    7,
    Number.NaN,
  ]);
});

it("uses each day's own map at a midnight that two files share", () => {
  const days = [mapsOf(GLOBAL, [0, 86_400], () => 1), mapsOf(GLOBAL, [86_400, 172_800], () => 2)];
  for (const series of [days, days.toReversed()]) {
    expect([86_370, 86_400].map((time) => read(series, 0, 0, time))).toEqual([1, 2]);
  }
});
