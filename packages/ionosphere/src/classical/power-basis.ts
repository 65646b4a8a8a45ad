import { wrapLongitudeDeg } from "@ionoscope/gnss";
import type { Points } from "../models/tec-field";
import { type Basis, type BasisFrame, BLOCK_ROWS, SUN_DEGREES_PER_SECOND } from "./basis";

function powerName(variable: string, power: number): string[] {
  if (power === 0) return [];
  return [power === 1 ? variable : `${variable}^${power}`];
}

/**
 * Products dLat^i · dSun^k, in degrees: dLat = φ − φ0, and the sun-fixed longitude
 * dSun = (λ − λ0) + 15°/h·(t − t0), with t0 the middle of the window.
 */
export class PowerBasis implements Basis {
  readonly termNames: string[];
  /** φ0, λ0 and t0. */
  private readonly centre: Float64Array;
  /** Each term is an earlier one times dLat or dSun. */
  private readonly parents: Int32Array;
  private readonly timesLatitude: Uint8Array;

  /** `powers` starts with [0, 0], and lists lower powers before the higher. */
  constructor(
    { origin, window }: BasisFrame,
    powers: readonly (readonly [latitude: number, sun: number])[],
  ) {
    this.termNames = powers.map(
      ([i, k]) => [...powerName("dLat", i), ...powerName("dSun", k)].join("*") || "1",
    );
    this.centre = Float64Array.of(
      origin.latitudeDeg,
      origin.longitudeDeg,
      (window.startGps + window.endGps) / 2,
    );
    const termOf = (i: number, k: number): number =>
      powers.findIndex((power) => power[0] === i && power[1] === k);
    this.parents = Int32Array.from(powers, ([i, k]) =>
      i > 0 ? termOf(i - 1, k) : termOf(0, k - 1),
    );
    this.timesLatitude = Uint8Array.from(powers, ([i]) => Number(i > 0));
  }

  evaluate(
    { timeGps, latitudeDeg, longitudeDeg }: Points,
    firstRow: number,
    rowCount: number,
    block: Float64Array,
  ): void {
    const { centre, parents, timesLatitude } = this;
    for (let row = 0; row < rowCount; row++) {
      const northDeg = latitudeDeg[firstRow + row] - centre[0];
      const sunDeg =
        wrapLongitudeDeg(longitudeDeg[firstRow + row] - centre[1]) +
        SUN_DEGREES_PER_SECOND * (timeGps[firstRow + row] - centre[2]);
      block[row] = 1;
      for (let term = 1; term < parents.length; term++) {
        const factor = timesLatitude[term] === 1 ? northDeg : sunDeg;
        block[term * BLOCK_ROWS + row] = block[parents[term] * BLOCK_ROWS + row] * factor;
      }
    }
  }
}
