import fc from "fast-check";
import { expect, it } from "vitest";
import { centreOf, distanceM, ecefFromGeodetic, geodeticFromEcef, lookAngles } from "./geodesy";

it("has the axes of WGS 84", () => {
  const at = (latitudeDeg) => ecefFromGeodetic({ latitudeDeg, longitudeDeg: 0, heightM: 0 });
  expect(at(0)[0]).toBeCloseTo(6_378_137, 3);
  expect(at(90)[2]).toBeCloseTo(6_356_752.3142, 3);
});

it("converts to geodetic coordinates and back, at the poles and in orbit too", () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const places = fc.record({
    latitudeDeg: between(-90, 90),
    longitudeDeg: between(-180, 180),
    heightM: between(-500, 2e7),
  });
  const returnsToItself = (place) => {
    const positionM = ecefFromGeodetic(place);
    return distanceM(ecefFromGeodetic(geodeticFromEcef(positionM)), positionM) < 1e-4;
  };
  fc.assert(fc.property(places, returnsToItself), { seed: 1 });
});

it("measures azimuth from north and elevation from the horizon", () => {
  const x = 6_378_137;
  const targetsM = Float64Array.of(x, 0, 1000, x + 1000, 1000, 0, x - 1000, -1000, 0);
  const { azimuthDeg, elevationDeg } = lookAngles(
    { latitudeDeg: 0, longitudeDeg: 0, heightM: 0 },
    targetsM,
  );
  expect([...azimuthDeg]).toEqual([0, 90, 270]);
  expect([...elevationDeg]).toEqual([0, 45, -45]);
});

it("finds the centre of places on both sides of 180°", () => {
  const centre = centreOf([178, -176].map((longitudeDeg) => ({ latitudeDeg: 0, longitudeDeg })));
  expect(centre.longitudeDeg).toBeCloseTo(-179, 9);
});
