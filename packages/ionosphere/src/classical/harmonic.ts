import { RADIANS_PER_DEGREE, SECONDS_PER_DAY, startOfDay, utcFromGps } from "@ionoscope/gnss";
import type { Points } from "../models/tec-field";
import { type Basis, type BasisFrame, BLOCK_ROWS, SUN_DEGREES_PER_SECOND } from "./basis";
import { geomagneticPole } from "./geomagnetic-pole";
import { LegendreFunctions } from "./legendre";

class HarmonicBasis implements Basis {
  readonly termNames: string[] = [];
  private readonly degree: number;
  private readonly legendre: LegendreFunctions;
  private readonly sinPole: number;
  private readonly cosPole: number;
  private readonly poleLongitudeDeg: number;
  private readonly noonGps: number;

  constructor({ window: { startGps }, basisSettings }: BasisFrame) {
    this.degree = basisSettings.harmonicDegree;
    this.legendre = new LegendreFunctions(this.degree);
    const pole = geomagneticPole(startGps);
    this.sinPole = Math.sin(pole.latitudeDeg * RADIANS_PER_DEGREE);
    this.cosPole = Math.cos(pole.latitudeDeg * RADIANS_PER_DEGREE);
    this.poleLongitudeDeg = pole.longitudeDeg;
    this.noonGps = startOfDay(startGps) + SECONDS_PER_DAY / 2 + startGps - utcFromGps(startGps);
    for (let n = 0; n <= this.degree; n++) {
      this.termNames.push(`A(${n},0)`);
      for (let k = 1; k <= n; k++) this.termNames.push(`A(${n},${k})`, `B(${n},${k})`);
    }
  }

  evaluate(points: Points, firstRow: number, rowCount: number, block: Float64Array): void {
    const { degree, legendre } = this;
    for (let row = 0; row < rowCount; row++) {
      const latitudeRad = points.latitudeDeg[firstRow + row] * RADIANS_PER_DEGREE;
      const longitudeDeg = points.longitudeDeg[firstRow + row];
      const fromPoleRad = (longitudeDeg - this.poleLongitudeDeg) * RADIANS_PER_DEGREE;
      legendre.evaluate(
        Math.sin(latitudeRad) * this.sinPole +
          Math.cos(latitudeRad) * this.cosPole * Math.cos(fromPoleRad),
      );
      const sunDeg =
        longitudeDeg + SUN_DEGREES_PER_SECOND * (points.timeGps[firstRow + row] - this.noonGps);
      const cosSun = Math.cos(sunDeg * RADIANS_PER_DEGREE);
      const sinSun = Math.sin(sunDeg * RADIANS_PER_DEGREE);
      // cos kλs and sin kλs, by angle addition. Degree n starts at term n².
      for (let k = 0, cos = 1, sin = 0; k <= degree; k++) {
        for (let n = k; n <= degree; n++) {
          const value = legendre.values[((n * (n + 1)) >> 1) + k];
          const cell = (n * n + 2 * k) * BLOCK_ROWS + row;
          block[cell] = k === 0 ? value : value * sin;
          if (k > 0) block[cell - BLOCK_ROWS] = value * cos;
        }
        const nextCos = cos * cosSun - sin * sinSun;
        sin = sin * cosSun + cos * sinSun;
        cos = nextCos;
      }
    }
  }
}

/** Spherical harmonics in geomagnetic latitude and in λs = λ + 15°/h·(UT − 12 h). */
export function harmonicBasis(frame: BasisFrame): Basis {
  return new HarmonicBasis(frame);
}
