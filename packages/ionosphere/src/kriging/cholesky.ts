/** Rows are solved four at a time, which keeps the sums in registers and triples the speed. */
const GROUP = 4;

const roundUp = (count: number): number => Math.ceil(count / GROUP) * GROUP;

/** Vectors of one length, padded with zeros to whole groups in both directions. */
export class Vectors {
  readonly stride: number;
  readonly values: Float64Array;

  constructor(
    readonly count: number,
    length: number,
  ) {
    this.stride = roundUp(length);
    this.values = new Float64Array(roundUp(count) * this.stride);
  }

  at(index: number): Float64Array {
    return this.values.subarray(index * this.stride, (index + 1) * this.stride);
  }

  /** The dot products of all pairs, over the elements from `from(vector)` on. */
  gram(from: (vector: number) => number): SymmetricMatrix {
    const { values, stride } = this;
    const gram = new SymmetricMatrix(this.count);
    for (let i = 0; i < this.count; i += GROUP) {
      for (let j = 0; j < i + GROUP; j += 2) {
        dotFourByTwo(values, i * stride, stride, values, j * stride, stride, from(i), stride);
        for (let row = 0; row < GROUP; row++) {
          gram.values[gram.rowStart[i + row] + j] = sums[row];
          gram.values[gram.rowStart[i + row] + j + 1] = sums[GROUP + row];
        }
      }
    }
    return gram;
  }
}

/** The lower triangle: element (i, j), j ≤ i, is `values[rowStart[i] + j]`. */
export class SymmetricMatrix {
  readonly values: Float64Array;
  readonly rowStart: Int32Array;
  /** The first stored column of each row. */
  readonly firstColumn: Int32Array;

  /** With `firstNonZero` for each row, a banded matrix costs only its band. */
  constructor(
    readonly size: number,
    firstNonZero?: Int32Array,
  ) {
    const padded = roundUp(size);
    this.rowStart = new Int32Array(padded);
    this.firstColumn = new Int32Array(padded);
    let stored = 0;
    for (let i = 0; i < padded; i += GROUP) {
      const wanted = firstNonZero ? Math.min(...firstNonZero.subarray(i, i + GROUP)) : 0;
      const first = wanted - (wanted % GROUP);
      for (let row = i; row < i + GROUP; row++) {
        this.firstColumn[row] = first;
        this.rowStart[row] = stored - first;
        stored += i + GROUP - first;
      }
    }
    this.values = new Float64Array(stored);
  }

  add(i: number, j: number, value: number): void {
    this.values[i < j ? this.rowStart[j] + i : this.rowStart[i] + j] += value;
  }
}

/** L of L·Lᵀ = A. It takes over the storage of A. */
export class Cholesky {
  constructor(private readonly lower: SymmetricMatrix) {
    const { values, rowStart, firstColumn, size } = lower;
    for (let i = 0; i < size; i += GROUP) {
      const first = firstColumn[i];
      this.forwardFour(values, rowStart[i], i + GROUP - first, first, i);
      for (let row = i; row < i + GROUP; row++) {
        const at = rowStart[row];
        const diagonal = row < size ? values[at + row] : 1;
        values[at + row] = diagonal;
        for (let j = i; j <= row; j++) {
          let sum = values[at + j];
          for (let k = first; k < j; k++) sum -= values[at + k] * values[rowStart[j] + k];
          // Rounding can eat the pivot of a row that repeats others; the floor drops that row's say.
          values[at + j] =
            j < row ? sum / values[rowStart[j] + j] : Math.sqrt(Math.max(sum, 1e-13 * diagonal));
        }
      }
    }
  }

  logDeterminant(): number {
    const { values, rowStart, size } = this.lower;
    let sum = 0;
    for (let i = 0; i < size; i++) sum += 2 * Math.log(values[rowStart[i] + i]);
    return sum;
  }

  /** Replaces each vector v by L⁻¹·v. `from`, a multiple of four, skips the zeros that lead a group. */
  whiten(vectors: Vectors, from: (vector: number) => number = () => 0): Vectors {
    const { values, stride, count } = vectors;
    for (let i = 0; i < count; i += GROUP) {
      this.forwardFour(values, i * stride, stride, from(i), stride);
    }
    return vectors;
  }

  /** A⁻¹·b */
  solve(b: ArrayLike<number>): Float64Array {
    const { values, rowStart, firstColumn, size } = this.lower;
    const x = Float64Array.from(b);
    for (let i = 0; i < size; i++) {
      const at = rowStart[i];
      let sum = x[i];
      for (let k = firstColumn[i]; k < i; k++) sum -= values[at + k] * x[k];
      x[i] = sum / values[at + i];
    }
    for (let i = size - 1; i >= 0; i--) {
      const at = rowStart[i];
      const solved = x[i] / values[at + i];
      x[i] = solved;
      for (let k = firstColumn[i]; k < i; k++) x[k] -= values[at + k] * solved;
    }
    return x;
  }

  inverse(): SymmetricMatrix {
    const { size } = this.lower;
    const columns = new Vectors(size, size);
    for (let i = 0; i < size; i++) columns.values[i * columns.stride + i] = 1;
    return this.whiten(columns, (i) => i).gram((i) => i);
  }

  private forwardFour(x: Float64Array, at: number, step: number, from: number, to: number): void {
    const { values, rowStart, firstColumn } = this.lower;
    for (let j = from; j < to; j += 2) {
      const upper = rowStart[j];
      const below = rowStart[j + 1];
      dotFourByTwo(x, at, step, values, upper, below - upper, Math.max(from, firstColumn[j]), j);
      for (let row = 0, cell = at + j; row < GROUP; row++, cell += step) {
        const solved = (x[cell] - sums[row]) / values[upper + j];
        x[cell] = solved;
        x[cell + 1] =
          (x[cell + 1] - sums[GROUP + row] - solved * values[below + j]) / values[below + j + 1];
      }
    }
  }
}

export function dot(a: Float64Array, b: Float64Array): number {
  const length = Math.min(a.length, b.length);
  let sum = 0;
  for (let i = 0; i < length; i++) sum += a[i] * b[i];
  return sum;
}

const sums = new Float64Array(2 * GROUP);

/** Leaves in `sums` the products of four rows of `a` with the first, then the second, of `b`. */
function dotFourByTwo(
  a: Float64Array,
  atA: number,
  stepA: number,
  b: Float64Array,
  atB: number,
  stepB: number,
  from: number,
  to: number,
): void {
  let s0 = 0;
  let s1 = 0;
  let s2 = 0;
  let s3 = 0;
  let s4 = 0;
  let s5 = 0;
  let s6 = 0;
  let s7 = 0;
  // "| 0" spares the compiler its overflow checks.
  for (let i = atA + from, j = atB + from, end = atB + to; j < end; i = (i + 1) | 0, j++) {
    const b0 = b[j];
    const b1 = b[(j + stepB) | 0];
    const a0 = a[i];
    const a1 = a[(i + stepA) | 0];
    const a2 = a[(i + stepA + stepA) | 0];
    const a3 = a[(i + stepA + stepA + stepA) | 0];
    s0 += a0 * b0;
    s1 += a1 * b0;
    s2 += a2 * b0;
    s3 += a3 * b0;
    s4 += a0 * b1;
    s5 += a1 * b1;
    s6 += a2 * b1;
    s7 += a3 * b1;
  }
  sums[0] = s0;
  sums[1] = s1;
  sums[2] = s2;
  sums[3] = s3;
  sums[4] = s4;
  sums[5] = s5;
  sums[6] = s6;
  sums[7] = s7;
}
