import type { TimeWindow } from "../time";

/** The polynomial through a few positions, which serves for one short window. */
export interface OrbitPiece extends TimeWindow {
  nodesGps: number[];
  /** Newton's divided differences: x, y, z for each order. */
  coefficients: number[];
}

/** One satellite according to one kind of product. */
export interface PiecewiseOrbit {
  pieceAt(timeGps: number): OrbitPiece | undefined;
  /** As the product gives it; NaN where unknown. */
  clockOffsetSeconds(timeGps: number): number;
}

/**
 * Lagrange's polynomial in Newton's form, which takes one multiplication per node and axis to
 * evaluate. `positionsM` is turned into the coefficients in place.
 */
export function fitPiece(
  startGps: number,
  endGps: number,
  nodesGps: number[],
  positionsM: number[],
): OrbitPiece {
  for (let order = 1; order < nodesGps.length; order++) {
    for (let node = nodesGps.length - 1; node >= order; node--) {
      const perSecond = 1 / (nodesGps[node] - nodesGps[node - order]);
      for (let at = 3 * node; at < 3 * node + 3; at++) {
        positionsM[at] = (positionsM[at] - positionsM[at - 3]) * perSecond;
      }
    }
  }
  return { startGps, endGps, nodesGps, coefficients: positionsM };
}

/** Fills in the time at `first`, and those after it while they lie in the window; returns the next. */
export function evaluatePiece(
  { startGps, endGps, nodesGps, coefficients }: OrbitPiece,
  timesGps: Float64Array,
  first: number,
  positionsM: Float64Array,
): number {
  let index = first;
  do {
    const timeGps = timesGps[index];
    let x = 0;
    let y = 0;
    let z = 0;
    for (let node = nodesGps.length - 1; node >= 0; node--) {
      const seconds = timeGps - nodesGps[node];
      x = x * seconds + coefficients[3 * node];
      y = y * seconds + coefficients[3 * node + 1];
      z = z * seconds + coefficients[3 * node + 2];
    }
    positionsM[3 * index] = x;
    positionsM[3 * index + 1] = y;
    positionsM[3 * index + 2] = z;
    index++;
  } while (index < timesGps.length && timesGps[index] >= startGps && timesGps[index] < endGps);
  return index;
}

/** From below GLONASS to above the apogee of QZSS. False for NaN. */
export function isNavigationOrbitRadius(x: number, y: number, z: number): boolean {
  const radiusM = Math.sqrt(x * x + y * y + z * z);
  return radiusM > 2e7 && radiusM < 5e7;
}

/** How many of the ascending times are at or before `timeGps`. */
export function countUpTo(timesGps: readonly number[], timeGps: number): number {
  let low = 0;
  let high = timesGps.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (timesGps[middle] <= timeGps) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Orders lists by content, NaN last, so that ties never fall to the order of the files. */
export function compareNumberLists(a: ArrayLike<number>, b: ArrayLike<number>): number {
  if (a.length !== b.length) return b.length - a.length;
  for (let i = 0; i < a.length; i++) {
    const order = Number(Number.isNaN(a[i])) - Number(Number.isNaN(b[i])) || a[i] - b[i];
    if (order) return order;
  }
  return 0;
}
