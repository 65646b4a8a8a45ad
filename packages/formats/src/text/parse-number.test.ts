import fc from "fast-check";
import { expect, it } from "vitest";
import { parseNumber } from "./parse-number";

const parse = (text) => parseNumber(Buffer.from(`9${text}9`), 1, text.length + 1);

it.each([
  ["  -12 ", -12],
  ["+.5", 0.5],
  ["7.", 7],
  ["1.5D-03", 0.0015],
  ["-.25e+2", -25],
  ["1.5E 02", 150],
  ["1.5-103", 1.5e-103],
])("reads %j", (text, value) => expect(parse(text)).toBe(value));

it.each(["", "   ", "-", ".", "****", "1 2", "1.2.3", "1e", "1-2", "0x10", "1e999"])(
  "gives NaN for %j",
  (text) => expect(parse(text)).toBeNaN(),
);

it("rounds up to 15 digits as JavaScript does", () => {
  const digits = fc.integer({ min: 1, max: 999_999_999_999_999 }).map(String);
  fc.assert(
    fc.property(digits, fc.nat(15), fc.integer({ min: -40, max: 40 }), (all, point, power) => {
      const text = `${all.slice(0, point)}.${all.slice(point)}e${power}`;
      expect(parse(text)).toBe(Number(text));
    }),
    { seed: 3, numRuns: 500 },
  );
});
