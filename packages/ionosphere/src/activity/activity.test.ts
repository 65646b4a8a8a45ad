import { describe, expect, it } from "vitest";
import { gradientMmPerKm } from "./gradient";
import { hourlyActivity } from "./hourly-activity";
import { rotiTecuPerMin } from "./roti";

/** One arc for each function of time, all over the same three hours. */
function tracksOf(stecsAt, { stepSeconds = 30, elevationDeg = 60 } = {}) {
  const times = Array.from({ length: 10_800 / stepSeconds }, (_, i) => i * stepSeconds);
  const column = (valueAt) =>
    new Float64Array(stecsAt.flatMap((stecAt) => times.map((time) => valueAt(time, stecAt))));
  return {
    arcs: stecsAt.map((_, i) => ({ firstRow: i * times.length, endRow: (i + 1) * times.length })),
    samples: {
      timeGps: column((time) => time),
      stecTecu: column((time, stecAt) => stecAt(time)),
      elevationDeg: column(() => elevationDeg),
      latitudeDeg: column(() => 45),
      longitudeDeg: column(() => 10),
    },
  };
}

/** Steps up and down by `tecu` every 30 s: rates of ±2·`tecu` a minute. */
const zigzag = (tecu, time) => tecu * (Math.floor(time / 30) % 2);
const fieldOf = (vtecAt) => ({
  verticalTecu: ({ timeGps, latitudeDeg, longitudeDeg }) =>
    timeGps.map((time, i) => vtecAt(latitudeDeg[i], longitudeDeg[i], time)),
});
/** 162.4 mm per TECU over 111.19 km per degree. */
const MM_PER_KM_PER_TECU_PER_DEG = 1.4603;

describe("ROTI", () => {
  it.for([30, 5])(
    "is the spread of the 30 s rates, whatever the trend, in %i s data",
    (stepSeconds) => {
      const tracks = tracksOf([(time) => time / 20 + zigzag(0.25, time)], { stepSeconds });
      expect(rotiTecuPerMin(tracks)[100]).toBeCloseTo(0.5, 9);
    },
  );

  it("takes no rate from one arc to the next", () => {
    expect(Math.max(...rotiTecuPerMin(tracksOf([() => 0, () => 50])))).toBe(0);
  });

  it("is unknown in data too sparse to show it", () => {
    expect(rotiTecuPerMin(tracksOf([() => 0], { stepSeconds: 300 })).every(Number.isNaN)).toBe(
      true,
    );
  });
});

describe("the gradient", () => {
  const at = (field, latitudeDeg, longitudeDeg) =>
    gradientMmPerKm(field, {
      timeGps: Float64Array.of(0),
      latitudeDeg: [latitudeDeg],
      longitudeDeg: [longitudeDeg],
    })[0];

  it("adds north and east, where a degree of longitude is shorter", () => {
    const field = fieldOf((latitudeDeg, longitudeDeg) => 3 * latitudeDeg + 2 * longitudeDeg);
    expect(at(field, 60, 10)).toBeCloseTo(5 * MM_PER_KM_PER_TECU_PER_DEG, 2);
  });

  it("is right at a pole", () => {
    const field = fieldOf(
      (latitudeDeg, longitudeDeg) => (90 - latitudeDeg) * Math.cos((longitudeDeg * Math.PI) / 180),
    );
    expect(at(field, 90, 30)).toBeCloseTo(MM_PER_KM_PER_TECU_PER_DEG, 3);
  });
});

describe("the hourly level", () => {
  const window = { startGps: 0, endGps: 86_400 };
  const levels = (tracks, field) =>
    hourlyActivity([tracks], field, window).map(({ level }) => level);
  const rising = (time) => zigzag([0.05, 0.2, 0.3][Math.floor(time / 3600)], time);

  it("follows ROTI, and leaves out hours without data", () => {
    expect(levels(tracksOf([rising]), null)).toEqual(["quiet", "moderate", "disturbed"]);
  });

  it("follows the gradient where that is worse", () => {
    const field = fieldOf(
      (latitudeDeg, _, time) => latitudeDeg * [5, 3, 1][Math.floor(time / 3600)],
    );
    expect(levels(tracksOf([() => 0]), field)).toEqual(["disturbed", "moderate", "quiet"]);
  });

  it("does not judge by low rays", () => {
    expect(levels(tracksOf([rising], { elevationDeg: 20 }), null)).toEqual([]);
  });
});
