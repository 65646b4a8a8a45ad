import { type Scratch, withKernels } from "../with-kernels";

/** The kernels take rows four at a time. */
const GROUP = 4;

const roundUp = (count: number): number => Math.ceil(count / GROUP) * GROUP;

const BYTES = Float64Array.BYTES_PER_ELEMENT;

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
    const { stride, count } = this;
    const gram = new SymmetricMatrix(count);
    return withKernels((kernels, scratch) => {
      const vectors = scratch.put(this.values);
      const products = scratch.reserve(gram.values.length);
      const panel = scratch.reserve(GROUP * stride);
      for (let i = 0; i < count; i += GROUP) {
        kernels.gram(vectors, stride, i, from(i), products + BYTES * gram.rowStart[i], panel);
      }
      gram.values.set(scratch.view(products, gram.values.length));
      return gram;
    });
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

  copyTo(scratch: Scratch): [values: number, rowStart: number, firstColumn: number] {
    return [scratch.put(this.values), scratch.put(this.rowStart), scratch.put(this.firstColumn)];
  }
}

/** L of L·Lᵀ = A. It takes over the storage of A. */
export class Cholesky {
  constructor(private readonly lower: SymmetricMatrix) {
    withKernels((kernels, scratch) => {
      const matrix = lower.copyTo(scratch);
      kernels.factorise(...matrix, lower.size, scratch.reserve(GROUP * roundUp(lower.size)));
      lower.values.set(scratch.view(matrix[0], lower.values.length));
    });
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
    withKernels((kernels, scratch) => {
      const lower = this.lower.copyTo(scratch);
      const first = scratch.put(values);
      const panel = scratch.reserve(GROUP * stride);
      for (let i = 0; i < count; i += GROUP) {
        kernels.whiten(...lower, first + BYTES * i * stride, stride, from(i), panel);
      }
      values.set(scratch.view(first, values.length));
    });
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
}

export function dot(a: Float64Array, b: Float64Array): number {
  const length = Math.min(a.length, b.length);
  let sum = 0;
  for (let i = 0; i < length; i++) sum += a[i] * b[i];
  return sum;
}
