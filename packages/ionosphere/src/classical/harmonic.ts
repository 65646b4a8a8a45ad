import { RADIANS_PER_DEGREE, SECONDS_PER_DAY, startOfDay, utcFromGps } from "@ionoscope/gnss";
import type { Points } from "../models/tec-field";
import { type Basis, type BasisFrame, multiplyInPlace, SUN_DEGREES_PER_SECOND } from "./basis";
import { geomagneticPole } from "./geomagnetic-pole";

/** Fully normalised Legendre functions P̄nk(x) as `[n][k]`, by the usual column recursion. */
export function normalisedLegendre(degree: number, x: Float64Array): Float64Array[][] {
  const functions: Float64Array[][] = [[new Float64Array(x.length).fill(1)]];
  for (let n = 1; n <= degree; n++) {
    functions.push([]);
    for (let k = 0; k < n; k++) {
      const a = Math.sqrt((4 * n * n - 1) / (n * n - k * k));
      const b = k === n - 1 ? 0 : Math.sqrt(((n - 1) ** 2 - k * k) / (4 * (n - 1) ** 2 - 1));
      const previous = functions[n - 1][k];
      const beforeThat = k === n - 1 ? previous : functions[n - 2][k];
      const column = new Float64Array(x.length);
      for (let row = 0; row < x.length; row++) {
        column[row] = a * (x[row] * previous[row] - b * beforeThat[row]);
      }
      functions[n].push(column);
    }
    const factor = Math.sqrt(n === 1 ? 3 : (2 * n + 1) / (2 * n));
    const diagonal = functions[n - 1][n - 1].slice();
    for (let row = 0; row < x.length; row++) {
      diagonal[row] *= factor * Math.sqrt(Math.max(0, 1 - x[row] * x[row]));
    }
    functions[n].push(diagonal);
  }
  return functions;
}

/** cos kθ and sin kθ for k = 1 to `degree`, by angle addition. */
function multipleAngles(degree: number, anglesRad: Float64Array): [Float64Array, Float64Array][] {
  const cos1 = anglesRad.map(Math.cos);
  const sin1 = anglesRad.map(Math.sin);
  const multiples: [Float64Array, Float64Array][] = [[cos1, sin1]];
  while (multiples.length < degree) {
    const [cos, sin] = multiples[multiples.length - 1];
    const [nextCos, nextSin] = [new Float64Array(cos.length), new Float64Array(cos.length)];
    for (let row = 0; row < cos.length; row++) {
      nextCos[row] = cos[row] * cos1[row] - sin[row] * sin1[row];
      nextSin[row] = sin[row] * cos1[row] + cos[row] * sin1[row];
    }
    multiples.push([nextCos, nextSin]);
  }
  return multiples;
}

/** Spherical harmonics in geomagnetic latitude and in λs = λ + 15°/h·(UT − 12 h). */
export function harmonicBasis({ window, basisSettings }: BasisFrame): Basis {
  const degree = basisSettings.harmonicDegree;
  const pole = geomagneticPole(window.startGps);
  const sinPole = Math.sin(pole.latitudeDeg * RADIANS_PER_DEGREE);
  const cosPole = Math.cos(pole.latitudeDeg * RADIANS_PER_DEGREE);
  const leapSeconds = window.startGps - utcFromGps(window.startGps);
  const noonGps = startOfDay(window.startGps) + SECONDS_PER_DAY / 2 + leapSeconds;

  const terms: { n: number; k: number; isSine: boolean }[] = [];
  for (let n = 0; n <= degree; n++) {
    terms.push({ n, k: 0, isSine: false });
    for (let k = 1; k <= n; k++) terms.push({ n, k, isSine: false }, { n, k, isSine: true });
  }
  return {
    termNames: terms.map(({ n, k, isSine }) => `${isSine ? "B" : "A"}(${n},${k})`),
    evaluate({ timeGps, latitudeDeg, longitudeDeg }: Points): Float64Array[] {
      const sinMagneticLatitude = new Float64Array(timeGps.length);
      const sunRad = new Float64Array(timeGps.length);
      for (let row = 0; row < timeGps.length; row++) {
        const latitudeRad = latitudeDeg[row] * RADIANS_PER_DEGREE;
        const fromPoleRad = (longitudeDeg[row] - pole.longitudeDeg) * RADIANS_PER_DEGREE;
        sinMagneticLatitude[row] =
          Math.sin(latitudeRad) * sinPole + Math.cos(latitudeRad) * cosPole * Math.cos(fromPoleRad);
        sunRad[row] =
          (longitudeDeg[row] + SUN_DEGREES_PER_SECOND * (timeGps[row] - noonGps)) *
          RADIANS_PER_DEGREE;
      }
      const legendre = normalisedLegendre(degree, sinMagneticLatitude);
      const waves = multipleAngles(degree, sunRad);
      return terms.map(({ n, k, isSine }) => {
        if (k === 0) return legendre[n][0];
        const column = legendre[n][k].slice();
        multiplyInPlace(column, waves[k - 1][isSine ? 1 : 0]);
        return column;
      });
    },
  };
}
