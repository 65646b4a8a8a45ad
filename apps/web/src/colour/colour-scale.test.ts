import { expect, it } from "vitest";
import { colourScale } from "./colour-scale";

it("widens a range to round values and keeps what lies beyond it on the scale", () => {
  const scale = colourScale("amount", 4.3, 12.1);
  expect([scale.min, scale.max, scale.ticks]).toEqual([4, 12.5, [4, 6, 8, 10, 12]]);
  expect([-5, 99].map((value) => scale.colours[scale.stepOf(value)])).toEqual([
    "#440154",
    "#fde725",
  ]);
});

it("centres a difference on zero", () => {
  const scale = colourScale("difference", -0.2, 2.9);
  expect([scale.min, scale.max, scale.stepOf(0)]).toEqual([-3, 3, 128]);
});

it("has a width and ticks even for a flat field", () => {
  for (const scale of [colourScale("amount", 7, 7), colourScale("difference", 0, 0)]) {
    expect(scale.max).toBeGreaterThan(scale.min);
    expect(scale.ticks.length).toBeGreaterThan(1);
  }
});
