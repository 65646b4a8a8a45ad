import { describe, expect, it } from "vitest";
import { piercePoints } from "../tracks/pierce-points";
import { boundsContain, boundsOf, coverageBounds } from "./bounds";
import { dataSupport } from "./data-support";
import { smoothScatter } from "./smooth-scatter";

const place = (latitudeDeg, longitudeDeg) => ({ latitudeDeg, longitudeDeg, heightM: 0 });
const points = (...rows) => ({
  timeGps: Float64Array.from(rows, (row) => row[0]),
  latitudeDeg: Float64Array.from(rows, (row) => row[1]),
  longitudeDeg: Float64Array.from(rows, (row) => row[2]),
});

describe("bounds", () => {
  it("take the short way across 180°", () => {
    const bounds = boundsOf([place(-17, 178), place(-19, -179)]);
    expect(bounds).toEqual({ westDeg: 178, southDeg: -19, eastDeg: 181, northDeg: -17 });
    const inside = [177.9, 179, -180, -179, -178.9].map((lon) => boundsContain(bounds, -18, lon));
    expect(inside).toEqual([false, true, true, true, false]);
  });

  it.each([0, 45.7, -70, 85])("of coverage hold a station's lowest rays at %d°, tightly", (lat) => {
    const station = place(lat, 179);
    const bounds = coverageBounds([station], { shellHeightKm: 350, maskDeg: 15 });
    const azimuthDeg = Float64Array.from({ length: 360 }, (_, degrees) => degrees);
    const rays = { timeGps: azimuthDeg, azimuthDeg, elevationDeg: azimuthDeg.map(() => 15) };
    const { latitudeDeg, longitudeDeg } = piercePoints(station, rays, 350);
    expect(latitudeDeg.every((value, i) => boundsContain(bounds, value, longitudeDeg[i]))).toBe(
      true,
    );
    expect(Math.min(...latitudeDeg) - bounds.southDeg).toBeLessThan(1);
  });
});

describe("dataSupport", () => {
  const seen = [points([0, 0, 179.5])];

  it("falls from 1 to 0 with distance, across 180° too", () => {
    const [on, near, between, far] = dataSupport(
      seen,
      points([0, 0, 179.5], [0, 0, -178], [0, 0, -175.55], [0, 0, -173]),
    );
    expect([on, near, far]).toEqual([1, 1, 0]);
    expect(between).toBeCloseTo(0.5, 1);
  });

  it("falls with time, and is 0 without data", () => {
    expect([...dataSupport(seen, points([1800, 0, 179.5], [-5400, 0, 179.5]))]).toEqual([1, 0]);
    expect([...dataSupport([], points([0, 0, 0]))]).toEqual([0]);
  });
});

describe("smoothScatter", () => {
  it("averages what is near, skips missing values and says nothing far away", () => {
    const scatter = {
      ...points([0, 0, -1], [0, 0, 1], [0, 0, 0]),
      values: Float64Array.of(1, 3, Number.NaN),
    };
    const [middle, east, far, later] = smoothScatter(
      [scatter],
      points([0, 0, 0], [0, 0, 1], [0, 0, 9], [3600, 0, 0]),
    );
    expect(middle).toBeCloseTo(2, 9);
    expect(east).toBeGreaterThan(2.4);
    expect([far, later]).toEqual([Number.NaN, Number.NaN]);
  });
});
