import { secondsFromCalendar } from "@ionoscope/gnss";
import { expect, it } from "vitest";
import { geomagneticPole } from "./geomagnetic-pole";
import { LegendreFunctions } from "./legendre";

it("matches the closed forms of the fully normalised Legendre functions", () => {
  const [x, u] = [0.6, 0.8];
  const closedForms = [
    [1],
    [Math.sqrt(3) * x, Math.sqrt(3) * u],
    [(Math.sqrt(5) * (3 * x * x - 1)) / 2, Math.sqrt(15) * x * u, (Math.sqrt(15) * u * u) / 2],
    [
      (Math.sqrt(7) * (5 * x ** 3 - 3 * x)) / 2,
      (Math.sqrt(42) * (5 * x * x - 1) * u) / 4,
      (Math.sqrt(105) * x * u * u) / 2,
      (Math.sqrt(70) * u ** 3) / 4,
    ],
  ];
  const legendre = new LegendreFunctions(3);
  legendre.evaluate(x);
  expect([...legendre.values]).toEqual(
    closedForms.flat().map((value) => expect.closeTo(value, 12)),
  );
});

it("moves the geomagnetic pole between and beyond the tabulated years", () => {
  expect(geomagneticPole(secondsFromCalendar(2007, 7, 2)).latitudeDeg).toBeCloseTo(
    (79.75 + 80.02) / 2,
    3,
  );
  expect(geomagneticPole(secondsFromCalendar(2030, 1, 1)).latitudeDeg).toBeCloseTo(80.99, 3);
});
