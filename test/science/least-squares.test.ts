import {
  fieldOf,
  fitClassical,
  joinTracks,
  mappingFactor,
  residualsTecu,
  selectSamples,
} from "@ionoscope/ionosphere";
import { createSimulation, HARBIN_DAY } from "@ionoscope/simulator";
import { inverse, Matrix } from "ml-matrix";
import { expect, it } from "vitest";
import { simulatedTracks } from "../support/simulated-tracks";

const window = { startGps: HARBIN_DAY.startGps, endGps: HARBIN_DAY.startGps + 4 * 3600 };
const { tracks } = simulatedTracks(createSimulation({ span: window }), "HAXI");
const closeTo = (values) => Array.from(values, (value) => expect.closeTo(value, 7));

it("equals the textbook solution, with a column for each bias and normal equations", () => {
  const { station, arcs, samples } = tracks;
  const satellites = [...new Set(arcs.map((arc) => arc.satellite))];
  const [basis, design] = [[], []];
  for (const arc of arcs) {
    for (let row = arc.firstRow; row < arc.endRow; row++) {
      const north = samples.latitudeDeg[row] - station.latitudeDeg;
      const sun =
        samples.longitudeDeg[row] -
        station.longitudeDeg +
        (samples.timeGps[row] - window.startGps - 7200) / 240;
      basis.push([1, north, sun, north ** 2, sun ** 2, north * sun]);
      const mapping = mappingFactor(samples.elevationDeg[row], 350);
      design.push([
        ...basis.at(-1).map((value) => value * mapping),
        ...satellites.map((id) => -Number(id === arc.satellite)),
      ]);
    }
  }
  const [A, X, y] = [
    new Matrix(design),
    new Matrix(basis),
    Matrix.columnVector([...samples.stecTecu]),
  ];
  const Q = inverse(A.transpose().mmul(A));
  const solution = Q.mmul(A.transpose().mmul(y));
  const residuals = Matrix.sub(y, A.mmul(solution));
  const m0 = residuals.norm() / Math.sqrt(A.rows - A.columns);
  const cofactors = X.mmul(Q.subMatrix(0, 5, 0, 5))
    .mul(X)
    .sum("row");

  const model = fitClassical("quadratic", [tracks], window);
  expect([...model.coefficients, ...model.biases.map((bias) => bias.biasTecu)]).toEqual(
    closeTo(solution.to1DArray()),
  );
  expect([...model.coefficientSigmas, ...model.biases.map((bias) => bias.sigmaTecu)]).toEqual(
    closeTo(Q.diag().map((q) => m0 * Math.sqrt(q))),
  );
  expect([model.m0Tecu, model.dilution]).toEqual(
    closeTo([m0, Math.sqrt(cofactors.reduce((a, b) => a + b))]),
  );
  expect([...residualsTecu(model, tracks)]).toEqual(closeTo(residuals.to1DArray()));
  expect([...fieldOf(model).verticalSigmaTecu(samples)]).toEqual(
    closeTo(cofactors.map((q) => m0 * Math.sqrt(q))),
  );
});

it("refuses a fit that one satellite cannot determine, and one with too few samples", () => {
  const single = selectSamples(tracks, { satellites: [tracks.arcs[0].satellite] });
  expect(fitClassical("harmonic", [single], window).refusal).toContain("rank-deficient");
  expect(
    fitClassical("plane", [tracks], { ...window, endGps: window.startGps + 30 }).refusal,
  ).toContain("too few");
});

it("gives the same tracks back after they are cut in two and joined", () => {
  const cutGps = window.startGps + 5000;
  const halves = [
    { ...window, startGps: cutGps },
    { ...window, endGps: cutGps },
  ];
  expect(joinTracks(halves.map((half) => selectSamples(tracks, { window: half })))).toEqual(tracks);
});
