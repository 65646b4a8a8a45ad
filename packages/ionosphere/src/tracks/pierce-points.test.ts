import { expect, it } from "vitest";
import { mappingFactor, piercePoints } from "./pierce-points";

const pierce = (latitudeDeg, longitudeDeg, azimuthDeg, elevationDeg) => {
  const rays = {
    timeGps: Float64Array.of(0),
    azimuthDeg: Float64Array.of(azimuthDeg),
    elevationDeg: Float64Array.of(elevationDeg),
  };
  const points = piercePoints({ latitudeDeg, longitudeDeg }, rays, 350);
  return [points.latitudeDeg[0], points.longitudeDeg[0]];
};
const closeTo = (...values) => values.map((value) => expect.closeTo(value, 9));
/** A horizontal ray is a tangent of the Earth. */
const HORIZON_DEG = (Math.acos(6371 / 6721) * 180) / Math.PI;

it("is overhead for the zenith, and at the tangent's end for the horizon", () => {
  expect(pierce(46, -78, 123, 90)).toEqual(closeTo(46, -78));
  expect(pierce(10, 20, 180, 0)).toEqual(closeTo(10 - HORIZON_DEG, 20));
  expect(mappingFactor(90, 350)).toBe(1);
  expect(mappingFactor(0, 350)).toBeCloseTo(6721 / Math.sqrt(6721 ** 2 - 6371 ** 2), 9);
});

it("crosses 180° and the pole", () => {
  expect(pierce(0, 175, 90, 0)).toEqual(closeTo(0, 175 + HORIZON_DEG - 360));
  expect(pierce(85, 10, 0, 0)).toEqual(closeTo(95 - HORIZON_DEG, -170));
});
