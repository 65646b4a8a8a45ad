import { expect, it } from "vitest";
import { carrierHz, delayMPerTecu, GPS_L1_HZ, geometryFreeMPerTecu, tecuPerNs } from "./signals";

it("gives the textbook factors for GPS L1 and L2", () => {
  const [l1, l2] = [carrierHz("G", "1"), carrierHz("G", "2")];
  expect(geometryFreeMPerTecu(l1, l2)).toBeCloseTo(0.105046, 6);
  expect(tecuPerNs(l1, l2)).toBeCloseTo(2.8539, 4);
  expect(delayMPerTecu(GPS_L1_HZ)).toBeCloseTo(0.1624, 4);
});

it("needs the channel for GLONASS bands 1 and 2 only", () => {
  expect(carrierHz("R", "1", -7)).toBe(1598.0625e6);
  expect(carrierHz("R", "2", 6)).toBe(1248.625e6);
  expect(carrierHz("R", "1")).toBeUndefined();
  expect(carrierHz("R", "3")).toBe(1202.025e6);
});
