import fc from "fast-check";
import { expect, it } from "vitest";
import { median } from "./median";

it("equals the middle of the sorted values, with ties and NaN among them", () => {
  const lists = fc.array(fc.oneof(fc.integer({ min: 1, max: 20 }), fc.constant(Number.NaN)), {
    maxLength: 400,
    size: "max",
  });
  const agrees = (values) => {
    const sorted = values.filter((value) => !Number.isNaN(value)).sort((a, b) => a - b);
    expect(median(Float64Array.from(values))).toBe(
      (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2,
    );
  };
  fc.assert(fc.property(lists, agrees), { seed: 1 });
});
