// Rays are laid out as src/kriging/covariance.ts describes: two shapes of free size, then
// for each term seven coordinates and an amplitude.

import { addressOf, get, getInteger, set } from "./arrays";
import {
  add,
  allAtLeast,
  LANES,
  min,
  mul,
  read,
  readSplat,
  splat,
  sqrt,
  sub,
  write,
} from "./lanes";
import { apart, recordAt, square, valueAt } from "./pairs";

const SHAPE_VALUES = 2;
const TERM_VALUES = 8;
/** Read from memory, since V8 would build a literal anew in every round of the loop. */
const CONSTANTS = memory.data<f64>([1, 8]);

/**
 * Adds to `row` one term's covariances of `ray` with `count` others. Wendland's (1 - r)⁸·(1 + 8r)
 * is positive definite in up to 11 dimensions and needs no exp.
 */
function addTerm(row: usize, ray: usize, others: usize, count: i32, valuesPerRay: i32): void {
  const a0 = readSplat(valueAt(ray, 0));
  const a1 = readSplat(valueAt(ray, 1));
  const a2 = readSplat(valueAt(ray, 2));
  const a3 = readSplat(valueAt(ray, 3));
  const a4 = readSplat(valueAt(ray, 4));
  const a5 = readSplat(valueAt(ray, 5));
  const a6 = readSplat(valueAt(ray, 6));
  const amplitude = readSplat(valueAt(ray, 7));
  const one = readSplat(CONSTANTS);
  const eight = readSplat(addressOf(CONSTANTS, 1));
  for (let j = 0; j < count; j += LANES) {
    const b = recordAt(others, j, valuesPerRay);
    const near = add(add(apart(a0, b, 0), apart(a1, b, 1)), add(apart(a2, b, 2), apart(a3, b, 3)));
    if (allAtLeast(near, one)) continue;
    const slope = add(add(apart(a4, b, 4), apart(a5, b, 5)), apart(a6, b, 6));
    const r = sqrt(min(add(near, slope), one));
    const fourth = square(square(sub(one, r)));
    const scale = mul(mul(amplitude, read(valueAt(b, 7))), add(one, mul(eight, r)));
    write(addressOf(row, j), add(read(addressOf(row, j)), mul(mul(scale, fourth), fourth)));
  }
}

function writeShapes(row: usize, ray: usize, others: usize, count: i32, valuesPerRay: i32): void {
  const mean = readSplat(valueAt(ray, 0));
  const plasmasphere = readSplat(valueAt(ray, 1));
  for (let j = 0; j < count; j += LANES) {
    const b = recordAt(others, j, valuesPerRay);
    const ofMean = mul(mean, read(valueAt(b, 0)));
    write(addressOf(row, j), add(ofMean, mul(plasmasphere, read(valueAt(b, 1)))));
  }
}

function addTerms(row: usize, ray: usize, others: usize, count: i32, valuesPerRay: i32): void {
  for (let first = SHAPE_VALUES; first < valuesPerRay; first += TERM_VALUES) {
    addTerm(row, valueAt(ray, first), valueAt(others, first), count, valuesPerRay);
  }
}

/** Writes the lower triangle of the covariances among `rays`, with `noise` on its diagonal. */
export function covarianceMatrix(
  rays: usize,
  count: i32,
  valuesPerRay: i32,
  noise: usize,
  values: usize,
  rowStart: usize,
): void {
  for (let i = 0; i < count; i++) {
    const row = addressOf(values, getInteger(rowStart, i));
    const ray = recordAt(rays, i, valuesPerRay);
    writeShapes(row, ray, rays, i + 1, valuesPerRay);
    set(row, i, get(row, i) + get(noise, i));
    addTerms(row, ray, rays, i + 1, valuesPerRay);
  }
}

/** Writes, for each target, a row of its covariances with `rays`. */
export function covarianceRows(
  rays: usize,
  count: i32,
  valuesPerRay: i32,
  targets: usize,
  targetCount: i32,
  rows: usize,
  stride: i32,
): void {
  for (let i = 0; i < targetCount; i++) {
    const target = recordAt(targets, i, valuesPerRay);
    writeShapes(addressOf(rows, i * stride), target, rays, count, valuesPerRay);
    addTerms(addressOf(rows, i * stride), target, rays, count, valuesPerRay);
  }
}

/** Writes, for each target, the product of such a row with `weights`. */
export function predict(
  rays: usize,
  count: i32,
  valuesPerRay: i32,
  targets: usize,
  targetCount: i32,
  weights: usize,
  products: usize,
  row: usize,
): void {
  for (let i = 0; i < targetCount; i++) {
    covarianceRows(rays, count, valuesPerRay, recordAt(targets, i, valuesPerRay), 1, row, 0);
    let sum: f64 = 0;
    for (let j = 0; j < count; j++) sum += get(row, j) * get(weights, j);
    set(products, i, sum);
  }
}

/** With C the covariances of a lone term: writes C·weights to `product`, and gives trace(inverse·C). */
export function termEffect(
  term: usize,
  count: i32,
  inverse: usize,
  rowStart: usize,
  weights: usize,
  product: usize,
  row: usize,
): f64 {
  let trace: f64 = 0;
  for (let i = 0; i < count; i++) {
    for (let j = 0; j <= i; j += LANES) write(addressOf(row, j), splat(0));
    addTerm(row, recordAt(term, i, TERM_VALUES), term, i + 1, TERM_VALUES);
    const inverseRow = addressOf(inverse, getInteger(rowStart, i));
    const weight = get(weights, i);
    let sum: f64 = 0;
    let rowTrace: f64 = 0;
    for (let j = 0; j < i; j++) {
      const value = get(row, j);
      rowTrace += value * get(inverseRow, j);
      sum += value * get(weights, j);
      set(product, j, get(product, j) + value * weight);
    }
    set(product, i, sum + get(row, i) * weight);
    trace += 2 * rowTrace + get(row, i) * get(inverseRow, i);
  }
  return trace;
}
