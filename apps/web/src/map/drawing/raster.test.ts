import { describe, expect, it } from "vitest";
import { colourScale } from "../../colour/colour-scale";
import { contourLines } from "./contour-lines";
import { frameAt, paint, rasterOf, supportAt } from "./raster";

const shape = { bounds: { west: 170, east: 190, south: 40, north: 70 }, columns: 21, rows: 31 };

function frameOf(valueAt, supportAt = (_latitude, _longitude) => 1) {
  const fill = (at) =>
    Float32Array.from({ length: 21 * 31 }, (_, node) =>
      at(40 + Math.floor(node / 21), 170 + (node % 21)),
    );
  return { values: fill(valueAt), support: fill(supportAt) };
}

// The inverse of EPSG:3857, written out apart from the code under test.
const latitudeAt = (y) => (2 * Math.atan(Math.exp(Math.PI * (1 - 2 * y))) * 180) / Math.PI - 90;

describe("rasterOf", () => {
  it("puts each value at its own latitude in Web Mercator", () => {
    const raster = rasterOf(
      frameOf((latitude) => latitude),
      shape,
      4,
    );
    for (let row = 0; row < raster.height; row++) {
      const y = raster.top + ((row + 0.5) / raster.height) * (raster.bottom - raster.top);
      expect(raster.values[row * raster.width + 7]).toBeCloseTo(latitudeAt(y), 3);
    }
    // Stretching the grid evenly would put 55° here.
    expect(raster.values[(raster.height / 2) * raster.width]).toBeGreaterThan(57);
  });

  it("is smooth between nodes: a parabola stays a parabola", () => {
    const raster = rasterOf(
      frameOf((_, longitude) => (longitude - 180) ** 2),
      shape,
      4,
    );
    for (let x = 8; x < raster.width - 8; x++) {
      expect(raster.values[x]).toBeCloseTo((((x + 0.5) / raster.width) * 20 - 10) ** 2, 3);
    }
  });
});

describe("paint", () => {
  const alphaAcross = (frame) => {
    const raster = rasterOf(frame, shape, 1);
    const pixels = paint(raster, colourScale("amount", 0, 10));
    return [3, 10, 17].map((x) => pixels[4 * (15 * raster.width + x) + 3]);
  };

  it("fades with the support", () => {
    const [west, middle, east] = alphaAcross(
      frameOf(
        () => 5,
        (_, lon) => (lon < 176 ? 1 : lon < 184 ? 0.5 : 0),
      ),
    );
    expect([west, east]).toEqual([255, 0]);
    expect(middle).toBeCloseTo(128, -1);
  });

  it("leaves out missing values and draws negative ones", () => {
    expect(alphaAcross(frameOf((_, lon) => (lon < 176 ? Number.NaN : -3)))).toEqual([0, 255, 255]);
  });
});

describe("contourLines", () => {
  it("runs along the parallel of its level, unbroken across 180°", () => {
    const lines = contourLines(
      rasterOf(
        frameOf((latitude) => latitude),
        shape,
        3,
      ),
      10,
    );
    expect(new Set(lines.map(({ level }) => level))).toEqual(new Set([50, 60]));
    for (const { level, points } of lines) {
      for (const { y } of points) expect(latitudeAt(y)).toBeCloseTo(level, 2);
      expect(Math.max(...points.map(({ x }) => x))).toBeGreaterThan(1);
    }
  });

  it("does not ring a hole in the data", () => {
    const holed = frameOf((lat, lon) => (Math.hypot(lat - 65, lon - 180) < 2 ? Number.NaN : lat));
    for (const { level, points } of contourLines(rasterOf(holed, shape, 3), 10)) {
      for (const { y } of points) expect(latitudeAt(y)).toBeCloseTo(level, 1);
    }
  });
});

describe("a day's frames", () => {
  const frames = { ...shape, timesGps: [1000, 1900], frames: [frameOf(() => 4), frameOf(() => 7)] };

  it("blend in time, and end with the data", () => {
    expect(frameAt(frames, 1300).values[0]).toBeCloseTo(5);
    expect(frameAt(frames, 1900).values[0]).toBe(7);
    expect(frameAt(frames, 9000)).toBeUndefined();
  });

  it("support no place beyond their grid", () => {
    const at = (latitude, longitude) => supportAt(frames, 1000, { latitude, longitude });
    expect([at(50, -175), at(50, 160), at(50, -160), at(20, 180), at(80, 180)]).toEqual([
      1, 0, 0, 0, 0,
    ]);
  });
});
