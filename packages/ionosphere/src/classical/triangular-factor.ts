import { Matrix } from "ml-matrix";

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let row = 0; row < a.length; row++) sum += a[row] * b[row];
  return sum;
}

function subtractMultiple(target: Float64Array, source: Float64Array, factor: number): void {
  for (let row = 0; row < target.length; row++) target[row] -= factor * source[row];
}

/**
 * R of the QR decomposition of a tall matrix that is given block by block, by Householder
 * reflections. RᵀR = AᵀA without squaring the condition number, and the rows are never all in memory.
 */
export class TriangularFactor {
  private readonly rows: Float64Array[];

  constructor(size: number) {
    this.rows = Array.from({ length: size }, () => new Float64Array(size));
  }

  /** Adds rows, given as one array per column. The arrays are overwritten. */
  absorb(columns: Float64Array[]): void {
    columns.forEach((pivotColumn, pivot) => {
      const upper = this.rows[pivot];
      const squares = dot(pivotColumn, pivotColumn);
      if (squares === 0) return;
      const norm = Math.sqrt(upper[pivot] ** 2 + squares);
      const diagonal = upper[pivot] > 0 ? -norm : norm;
      const head = upper[pivot] - diagonal;
      upper[pivot] = diagonal;
      for (let column = pivot + 1; column < columns.length; column++) {
        const along =
          (head * upper[column] + dot(pivotColumn, columns[column])) / (-diagonal * head);
        upper[column] -= along * head;
        subtractMultiple(columns[column], pivotColumn, along);
      }
    });
  }

  toMatrix(): Matrix {
    return new Matrix(this.rows);
  }
}
