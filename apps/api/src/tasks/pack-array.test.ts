import fc from "fast-check";
import { expect, it } from "vitest";
import { unpack } from "../../../../test/api/unpack";
import { packArray } from "./pack-array";

it("packs any values to within half a step, and keeps the missing ones missing", () => {
  const value = fc.oneof(fc.double({ min: -1e6, max: 1e6 }), fc.constant(Number.NaN));
  fc.assert(
    fc.property(fc.array(value), (values) => {
      const packed = packArray(values);
      const unpacked = unpack(packed);
      expect(unpacked.map((item) => item === null)).toEqual(values.map(Number.isNaN));
      for (const [row, item] of unpacked.entries()) {
        if (item !== null) expect(Math.abs(item - values[row])).toBeLessThan(0.5001 * packed.scale);
      }
    }),
    { seed: 1 },
  );
});

it("keeps a day's 30 s epochs exactly", () => {
  const seconds = Array.from({ length: 2880 }, (_, epoch) => 30 * epoch);
  expect(unpack(packArray(seconds))).toEqual(seconds);
});
