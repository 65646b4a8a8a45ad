// Blocks are laid out as src/classical/basis.ts describes: column after column, `blockRows` each.

import { addressOf, get, set } from "./arrays";
import { add, LANES, mul, read, splat, sub, write } from "./lanes";

/** Rows are taken this many at a time, each into a sum of its own, so that none waits for another. */
const GROUP = 8;
const SUMS = memory.data(GROUP * 8, 16);

function dot(a: usize, b: usize, rowCount: i32): f64 {
  const step = (LANES * 8) as usize;
  for (let first = 0; first < GROUP; first += 4 * LANES) {
    let sum0 = splat(0);
    let sum1 = sum0;
    let sum2 = sum0;
    let sum3 = sum0;
    for (let row = first; row < rowCount; row += GROUP) {
      const inA = addressOf(a, row);
      const inB = addressOf(b, row);
      sum0 = add(sum0, mul(read(inA), read(inB)));
      sum1 = add(sum1, mul(read(inA + step), read(inB + step)));
      sum2 = add(sum2, mul(read(inA + 2 * step), read(inB + 2 * step)));
      sum3 = add(sum3, mul(read(inA + 3 * step), read(inB + 3 * step)));
    }
    write(addressOf(SUMS, first), sum0);
    write(addressOf(SUMS, first + LANES), sum1);
    write(addressOf(SUMS, first + 2 * LANES), sum2);
    write(addressOf(SUMS, first + 3 * LANES), sum3);
  }
  let sum: f64 = 0;
  for (let row = 0; row < GROUP; row++) sum += get(SUMS, row);
  return sum;
}

/** target −= weight · source */
function subtract(target: usize, weight: f64, source: usize, rowCount: i32): void {
  const weights = splat(weight);
  const step = (LANES * 8) as usize;
  for (let row = 0; row < rowCount; row += 2 * LANES) {
    const to = addressOf(target, row);
    const from = addressOf(source, row);
    write(to, sub(read(to), mul(weights, read(from))));
    write(to + step, sub(read(to + step), mul(weights, read(from + step))));
  }
}

/**
 * Updates the square, upper triangular R for the first `rowCount` rows of a block, by Householder
 * reflections, so that RᵀR grows by their AᵀA. The block is overwritten.
 */
export function absorb(upper: usize, size: i32, block: usize, blockRows: i32, rowCount: i32): void {
  const rows = ((rowCount + GROUP - 1) / GROUP) * GROUP;
  for (let column = 0; column < size; column++) {
    for (let row = rowCount; row < rows; row++) set(block, column * blockRows + row, 0);
  }
  for (let pivot = 0; pivot < size; pivot++) {
    const reflector = addressOf(block, pivot * blockRows);
    const squares = dot(reflector, reflector, rows);
    if (squares === 0) continue;
    const top = addressOf(upper, pivot * size);
    const before = get(top, pivot);
    const diagonal = Math.sqrt(before * before + squares) * (before > 0 ? -1 : 1);
    const head = before - diagonal;
    const scale = -1 / (diagonal * head);
    set(top, pivot, diagonal);
    for (let column = pivot + 1; column < size; column++) {
      const values = addressOf(block, column * blockRows);
      const along = scale * (head * get(top, column) + dot(reflector, values, rows));
      set(top, column, get(top, column) - along * head);
      subtract(values, along, reflector, rows);
    }
  }
}

/** Writes `columnCount` columns of a block to `target`, each row times its factor. */
export function scaleRows(
  block: usize,
  columnCount: i32,
  blockRows: i32,
  rowCount: i32,
  factors: usize,
  target: usize,
): void {
  for (let start = 0; start < columnCount * blockRows; start += blockRows) {
    for (let row = 0; row < rowCount; row += LANES) {
      const scaled = mul(read(addressOf(block, start + row)), read(addressOf(factors, row)));
      write(addressOf(target, start + row), scaled);
    }
  }
}
