// Matrices and vectors are laid out as src/kriging/cholesky.ts describes. Four rows at a time are
// copied to a `panel`, column after column, so that their sums stay in registers side by side.

import { addressOf, get, getInteger, set } from "./arrays";
import { add, div, LANES, mul, read, readSplat, sub, write } from "./lanes";

const GROUP = 4;
const ZEROS = memory.data(2 * GROUP * 8, 16);
/** Two columns of a panel. */
const SUMS = memory.data(2 * GROUP * 8, 16);

function toPanel(panel: usize, rows: usize, step: i32, from: i32, to: i32): void {
  for (let row = 0; row < GROUP; row++) {
    for (let k = from; k < to; k++) set(panel, GROUP * k + row, get(rows, row * step + k));
  }
}

function fromPanel(panel: usize, rows: usize, step: i32, from: i32, to: i32): void {
  for (let row = 0; row < GROUP; row++) {
    for (let k = from; k < to; k++) set(rows, row * step + k, get(panel, GROUP * k + row));
  }
}

/** SUMS = `start` + the products of the panel's rows with vector `a`, then with vector `b`. */
function dotFourByTwo(start: usize, panel: usize, a: usize, b: usize, from: i32, to: i32): void {
  for (let row = 0; row < GROUP; row += 2 * LANES) {
    let upperA = read(addressOf(start, row));
    let lowerA = read(addressOf(start, row + LANES));
    let upperB = read(addressOf(start, GROUP + row));
    let lowerB = read(addressOf(start, GROUP + row + LANES));
    let column = addressOf(panel, GROUP * from + row);
    for (let k = from; k < to; k++, column = addressOf(column, GROUP)) {
      const upper = read(column);
      const lower = read(addressOf(column, LANES));
      const ofA = readSplat(addressOf(a, k));
      const ofB = readSplat(addressOf(b, k));
      upperA = add(upperA, mul(upper, ofA));
      lowerA = add(lowerA, mul(lower, ofA));
      upperB = add(upperB, mul(upper, ofB));
      lowerB = add(lowerB, mul(lower, ofB));
    }
    write(addressOf(SUMS, row), upperA);
    write(addressOf(SUMS, row + LANES), lowerA);
    write(addressOf(SUMS, GROUP + row), upperB);
    write(addressOf(SUMS, GROUP + row + LANES), lowerB);
  }
}

/** Forward substitution of the panel's rows, over columns `from` to `to`. */
function substitute(
  lower: usize,
  rowStart: usize,
  firstColumn: usize,
  panel: usize,
  from: i32,
  to: i32,
): void {
  for (let j = from; j < to; j += 2) {
    const a = addressOf(lower, getInteger(rowStart, j));
    const b = addressOf(lower, getInteger(rowStart, j + 1));
    dotFourByTwo(ZEROS, panel, a, b, max(from, getInteger(firstColumn, j)), j);
    for (let row = 0; row < GROUP; row += LANES) {
      const cell = addressOf(panel, GROUP * j + row);
      const next = addressOf(cell, GROUP);
      const solved = div(sub(read(cell), read(addressOf(SUMS, row))), readSplat(addressOf(a, j)));
      const rest = sub(read(next), read(addressOf(SUMS, GROUP + row)));
      const known = mul(solved, readSplat(addressOf(b, j)));
      write(cell, solved);
      write(next, div(sub(rest, known), readSplat(addressOf(b, j + 1))));
    }
  }
}

/** The block on the diagonal of the four `rows` from row `i` on, whose other columns are done. */
function factoriseBlock(rows: usize, step: i32, panel: usize, first: i32, i: i32, size: i32): void {
  for (let j = 0; j < GROUP; j += 2) {
    for (let k = 0; k < 2 * GROUP; k++) set(SUMS, k, -get(panel, GROUP * (i + j) + k));
    dotFourByTwo(SUMS, panel, addressOf(rows, j * step), addressOf(rows, (j + 1) * step), first, i);
    for (let k = 0; k < 2 * GROUP; k++) set(panel, GROUP * (i + j) + k, -get(SUMS, k));
  }
  for (let row = 0; row < GROUP; row++) {
    const own = addressOf(rows, row * step + i);
    for (let j = 0; j <= row; j++) {
      const other = addressOf(rows, j * step + i);
      let sum = get(panel, GROUP * (i + j) + row);
      for (let k = 0; k < j; k++) sum -= get(own, k) * get(other, k);
      if (j < row) set(own, j, sum / get(other, j));
      // Rounding can eat the pivot of a row that repeats others; the floor drops that row's say.
      else set(own, j, i + row < size ? Math.sqrt(max(sum, 1e-13 * get(own, j))) : 1);
    }
  }
}

/** Replaces a symmetric matrix A by the L of L·Lᵀ = A. */
export function factorise(
  values: usize,
  rowStart: usize,
  firstColumn: usize,
  size: i32,
  panel: usize,
): void {
  for (let i = 0; i < size; i += GROUP) {
    const first = getInteger(firstColumn, i);
    const rows = addressOf(values, getInteger(rowStart, i));
    const step = i + GROUP - first;
    toPanel(panel, rows, step, first, i + GROUP);
    substitute(values, rowStart, firstColumn, panel, first, i);
    fromPanel(panel, rows, step, first, i);
    factoriseBlock(rows, step, panel, first, i, size);
  }
}

/** Replaces four vectors v, which are zero before element `from`, by L⁻¹·v. */
export function whiten(
  lower: usize,
  rowStart: usize,
  firstColumn: usize,
  vectors: usize,
  stride: i32,
  from: i32,
  panel: usize,
): void {
  toPanel(panel, vectors, stride, from, stride);
  substitute(lower, rowStart, firstColumn, panel, from, stride);
  fromPanel(panel, vectors, stride, from, stride);
}

/** Writes rows `i` to `i + 3` of the matrix of the vectors' products, over elements `from` on. */
export function gram(
  vectors: usize,
  stride: i32,
  i: i32,
  from: i32,
  rows: usize,
  panel: usize,
): void {
  toPanel(panel, addressOf(vectors, i * stride), stride, from, stride);
  for (let j = 0; j < i + GROUP; j += 2) {
    const a = addressOf(vectors, j * stride);
    dotFourByTwo(ZEROS, panel, a, addressOf(a, stride), from, stride);
    fromPanel(SUMS, addressOf(rows, j), i + GROUP, 0, 2);
  }
}
