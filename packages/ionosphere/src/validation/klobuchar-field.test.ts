import { expect, it } from "vitest";
import { klobucharField } from "./klobuchar-field";

const M_PER_TECU = 0.162372;
const BROADCAST = {
  timeGps: 0,
  alpha: [3.82e-8, 1.49e-8, -1.79e-7, 0],
  beta: [1.43e5, 0, -3.28e5, 1.13e5],
};

const delayM = (sets, timeGps, elevationDeg) =>
  M_PER_TECU *
  klobucharField(sets).slantTecu(
    { latitudeDeg: 40, longitudeDeg: -100, heightM: 0 },
    { timeGps: Float64Array.of(timeGps), azimuthDeg: [210], elevationDeg: [elevationDeg] },
  )[0];

it("gives the delay of the model's usual worked example", () => {
  expect(delayM([BROADCAST], 20.75 * 3600, 20)).toBeCloseTo(23.784, 2);
});

it("gives 5 ns straight up at night", () => {
  expect(delayM([BROADCAST], 8 * 3600, 90)).toBeCloseTo(1.499, 2);
});

it("uses the latest set broadcast, and none that is weeks off", () => {
  const flat = { ...BROADCAST, timeGps: 86_400, alpha: [0, 0, 0, 0] };
  expect(delayM([flat, BROADCAST], 20.75 * 3600, 90)).toBeGreaterThan(5);
  expect(delayM([flat, BROADCAST], 44.75 * 3600, 90)).toBeCloseTo(1.499, 2);
  expect(delayM([BROADCAST], 30 * 86_400, 90)).toBeNaN();
});
