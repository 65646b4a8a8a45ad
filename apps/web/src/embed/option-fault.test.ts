import { expect, it } from "vitest";
import { controlsOf } from "../map/controls";
import { optionFault } from "./option-fault";

it.each([
  ["time", "2021-01-01T08:00:00.000Z", "yesterday"],
  ["layer", "roti", "ROTI"],
  ["range", "-2,2", "15,5"],
  ["point", "45.7,126.6", "126.6,45.7"],
  ["camera", "45.7,126.6,4", "45.7,126.6"],
  ["controls", "legend, zoom", "legend,zom"],
])("%s takes %s and the default, and names %s as a fault", (name, good, bad) => {
  expect([good, "", null].map((text) => optionFault(name, text))).toEqual(Array(3).fill(undefined));
  expect(optionFault(name, bad)).toMatch(new RegExp(`^"${name}" takes .*, not "${bad}"`));
});

it("shows all controls for a bare attribute, and none only when told so", () => {
  expect(["", null, "none", "zoom legend"].map((text) => controlsOf(text).length)).toEqual([
    6, 6, 0, 2,
  ]);
});
