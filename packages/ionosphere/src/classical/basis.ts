import { type LatLon, SECONDS_PER_HOUR, type TimeWindow, wrapLongitudeDeg } from "@ionoscope/gnss";
import type { BasisSettings } from "../models/fitted-model";
import type { Points } from "../models/tec-field";

export interface BasisFrame {
  origin: LatLon;
  window: TimeWindow;
  basisSettings: BasisSettings;
}

/** The functions of place and time whose weighted sum is a classical model's VTEC. */
export interface Basis {
  termNames: string[];
  /** One column per term, each as long as `points`. */
  evaluate(points: Points): Float64Array[];
}

export const SUN_DEGREES_PER_SECOND = 15 / SECONDS_PER_HOUR;

function powerName(variable: string, power: number): string[] {
  if (power === 0) return [];
  return [power === 1 ? variable : `${variable}^${power}`];
}

/**
 * Products dLat^i · dSun^k, in degrees: dLat = φ − φ0, and the sun-fixed longitude
 * dSun = (λ − λ0) + 15°/h·(t − t0), with t0 the middle of the window.
 */
export function powerBasis(
  { origin, window }: BasisFrame,
  powers: readonly (readonly [latitude: number, sun: number])[],
): Basis {
  const middleGps = (window.startGps + window.endGps) / 2;
  return {
    termNames: powers.map(
      ([i, k]) => [...powerName("dLat", i), ...powerName("dSun", k)].join("*") || "1",
    ),
    evaluate({ timeGps, latitudeDeg, longitudeDeg }: Points): Float64Array[] {
      const count = timeGps.length;
      const northDeg = new Float64Array(count);
      const sunDeg = new Float64Array(count);
      for (let row = 0; row < count; row++) {
        northDeg[row] = latitudeDeg[row] - origin.latitudeDeg;
        sunDeg[row] =
          wrapLongitudeDeg(longitudeDeg[row] - origin.longitudeDeg) +
          SUN_DEGREES_PER_SECOND * (timeGps[row] - middleGps);
      }
      return powers.map(([i, k]) => {
        const column = new Float64Array(count).fill(1);
        for (let power = 0; power < i + k; power++) {
          multiplyInPlace(column, power < i ? northDeg : sunDeg);
        }
        return column;
      });
    },
  };
}

export function multiplyInPlace(column: Float64Array, factors: Float64Array): void {
  for (let row = 0; row < column.length; row++) column[row] *= factors[row];
}
