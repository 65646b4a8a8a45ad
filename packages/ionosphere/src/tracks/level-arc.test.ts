import { expect, it } from "vitest";
import { levelArc } from "./level-arc";

function level(elevationsDeg, codeErrorsM) {
  const phaseM = Float64Array.from(elevationsDeg, (_, row) => 1000 + 0.105046 * row);
  const columns = {
    elevationDeg: Float64Array.from(elevationsDeg),
    geometryFreePhaseM: phaseM,
    geometryFreeCodeM: phaseM.map((value, row) => value - 1000 + codeErrorsM[row]),
  };
  return levelArc({ firstHz: 1575.42e6, secondHz: 1227.6e6, columns }, 0, phaseM.length).stecTecu;
}

it("keeps the phase's shape, at the code's mean weighted by sin²E", () => {
  const stecTecu = level([30, 30, 90, 90], [0.5, 0.5, 0, 0]);
  expect(stecTecu[0]).toBeCloseTo(0.1 / 0.105046, 4);
  expect(stecTecu[3] - stecTecu[0]).toBeCloseTo(3, 4);
});

it("leaves out a code outlier", () => {
  expect(level([60, 60, 60, 60, 60], [0.1, -0.1, 50, 0.1, -0.1])[0]).toBeCloseTo(0, 6);
});
