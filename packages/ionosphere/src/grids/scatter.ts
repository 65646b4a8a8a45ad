import { MEAN_EARTH_RADIUS_KM, RADIANS_PER_DEGREE } from "@ionoscope/gnss";
import type { Points } from "../models/tec-field";

/** Pierce points, thinned to one every few minutes, with an optional value at each. */
export interface Scatter extends Points {
  values?: Float64Array;
}

/** The points of one square degree and a stretch of time, as one. Positions are in km from the Earth's centre. */
export interface ScatterCell {
  x: number;
  y: number;
  z: number;
  /** To the nearest in time of its points. */
  ageSeconds: number;
  /** Each point counts less the farther it is in time. */
  weight: number;
  weightedSum: number;
}

export type Position = Pick<ScatterCell, "x" | "y" | "z">;

function positionKm(latitudeDeg: number, longitudeDeg: number): Position {
  const fromAxisKm = MEAN_EARTH_RADIUS_KM * Math.cos(latitudeDeg * RADIANS_PER_DEGREE);
  return {
    x: fromAxisKm * Math.cos(longitudeDeg * RADIANS_PER_DEGREE),
    y: fromAxisKm * Math.sin(longitudeDeg * RADIANS_PER_DEGREE),
    z: MEAN_EARTH_RADIUS_KM * Math.sin(latitudeDeg * RADIANS_PER_DEGREE),
  };
}

export function squaredDistanceKm2(a: Position, b: Position): number {
  return (a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.z - b.z) ** 2;
}

/** Merging into cells keeps the cost of a map the same however dense the network is. */
function cellsAround(
  scatters: readonly Scatter[],
  atGps: number,
  reachSeconds: number,
): ScatterCell[] {
  const cells = new Map<number, ScatterCell>();
  for (const { timeGps, latitudeDeg, longitudeDeg, values } of scatters) {
    for (let row = 0; row < timeGps.length; row++) {
      const ageSeconds = Math.abs(timeGps[row] - atGps);
      if (ageSeconds >= reachSeconds) continue;
      const value = values ? values[row] : 0;
      if (Number.isNaN(value)) continue;
      const key = Math.floor(latitudeDeg[row]) * 1000 + Math.floor(longitudeDeg[row]);
      let cell = cells.get(key);
      if (!cell) {
        cell = { x: 0, y: 0, z: 0, ageSeconds: Infinity, weight: 0, weightedSum: 0 };
        cells.set(key, cell);
      }
      if (ageSeconds < cell.ageSeconds) {
        Object.assign(cell, positionKm(latitudeDeg[row], longitudeDeg[row]), { ageSeconds });
      }
      const weight = 1 - ageSeconds / reachSeconds;
      cell.weight += weight;
      cell.weightedSum += weight * value;
    }
  }
  return [...cells.values()];
}

/**
 * Gives each point a value from the cells near it in time, among which are all within `reach.km`.
 * Quick when equal times, and within them equal latitudes, are adjacent.
 */
export function mapOverScatter(
  scatters: readonly Scatter[],
  { timeGps, latitudeDeg, longitudeDeg }: Points,
  reach: { seconds: number; km: number },
  valueAt: (position: Position, cells: readonly ScatterCell[]) => number,
): Float64Array {
  const values = new Float64Array(timeGps.length);
  let [cells, band]: ScatterCell[][] = [[], []];
  for (let row = 0; row < values.length; row++) {
    const position = positionKm(latitudeDeg[row], longitudeDeg[row]);
    const isNewTime = row === 0 || timeGps[row] !== timeGps[row - 1];
    if (isNewTime) cells = cellsAround(scatters, timeGps[row], reach.seconds);
    if (isNewTime || latitudeDeg[row] !== latitudeDeg[row - 1]) {
      band = cells.filter(({ z }) => Math.abs(z - position.z) <= reach.km);
    }
    values[row] = valueAt(position, band);
  }
  return values;
}
