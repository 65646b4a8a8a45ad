import { expect, it } from "vitest";
import { findCodeBias } from "./find-code-bias";

const bias = (codes, biasNs, more = {}) => {
  const [firstCode, secondCode] = codes.split("-");
  const validity = { startGps: 0, endGps: 100 };
  return {
    system: "G",
    satellite: "G01",
    firstCode,
    secondCode,
    biasNs,
    sigmaNs: 1,
    validity,
    ...more,
  };
};
const find = (biases, codes, more = {}) =>
  findCodeBias(biases, { ...bias(codes, 0), timeGps: 50, ...more });
const EARLIER = { validity: { startGps: -300, endGps: -200 } };

it("reverses and chains differences", () => {
  const biases = [bias("C1W-C2W", -7), bias("C1W-C1C", 1.5), bias("C2W-C2L", 0.25)];
  expect(find(biases, "C2W-C1W").biasNs).toBe(7);
  expect(find(biases, "C1C-C2L")).toMatchObject({
    biasNs: -8.25,
    sigmaNs: expect.closeTo(Math.sqrt(3)),
  });
  expect(find(biases, "C1P-C2P").biasNs).toBe(-7);
  expect(find(biases, "C1C-C5Q")).toBeUndefined();
  expect(find(biases, "C1W-C2W", { satellite: "G02" })).toBeUndefined();
});

it("prefers a direct value to a chain, and a valid chain to a stale value", () => {
  const chain = [bias("C1W-C2W", -7), bias("C1W-C1C", 1.5)];
  expect(find([...chain, bias("C1C-C2W", -9)], "C1C-C2W").biasNs).toBe(-9);
  expect(find([...chain, bias("C1C-C2W", -9, EARLIER)], "C1C-C2W").biasNs).toBe(-8.5);
});

it("falls back on a stale value, and then on an undated one", () => {
  const [stale, undated] = [
    bias("C1W-C2W", 1, EARLIER),
    bias("C1W-C2W", 2, { validity: undefined }),
  ];
  expect(find([undated, stale], "C1W-C2W")).toMatchObject({
    biasNs: 1,
  });
  expect(find([undated], "C1W-C2W")).toMatchObject({ biasNs: 2 });
});

it("never differences observable-specific biases of two products or two periods", () => {
  const first = bias("C1C", 2, { product: "a" });
  expect(find([first, bias("C2W", 5, { product: "a" })], "C1C-C2W")).toMatchObject({
    biasNs: -3,
  });
  expect(find([first, bias("C2W", 5, { product: "b" })], "C1C-C2W")).toBeUndefined();
  expect(find([first, bias("C2W", 5, { product: "a", ...EARLIER })], "C1C-C2W")).toBeUndefined();
});

it("takes the shortest span, then one product whatever the order", () => {
  const monthly = bias("C1W-C2W", 1, { product: "a", validity: { startGps: 0, endGps: 3000 } });
  const biases = [
    monthly,
    bias("C1W-C2W", 2, { product: "c" }),
    bias("C1W-C2W", 3, { product: "b" }),
  ];
  expect([biases, biases.toReversed()].map((list) => find(list, "C1W-C2W").biasNs)).toEqual([3, 3]);
});

it("keeps a station's biases apart from a satellite's", () => {
  const station = "HAXI";
  const biases = [
    bias("C1W-C2W", 1),
    bias("C1W-C2W", 2, { station }),
    bias("C1W-C2W", 3, { station, satellite: undefined }),
  ];
  const owners = [
    {},
    { station },
    { station, satellite: "G02" },
    { station, satellite: undefined },
  ];
  expect(owners.map((owner) => find(biases, "C1W-C2W", owner).biasNs)).toEqual([1, 2, 3, 3]);
});
