import { BLOCK_ROWS } from "./basis";

/**
 * R of the QR decomposition of a tall matrix that is given block by block, by Householder
 * reflections. RᵀR = AᵀA without squaring the condition number, and the rows are never all in memory.
 */
export class TriangularFactor {
  private readonly upper: Float64Array;

  constructor(private readonly size: number) {
    this.upper = new Float64Array(size * size);
  }

  /** Adds the first `rowCount` rows of a block, which is overwritten. */
  absorb(block: Float64Array, rowCount: number): void {
    for (let pivot = 0; pivot < this.size; pivot++) this.reflect(block, rowCount, pivot);
  }

  row(index: number): number[] {
    return Array.from(this.upper.subarray(index * this.size, (index + 1) * this.size));
  }

  /** Gives the first column to a new unknown. The other rows keep what the old one did not explain. */
  restartFirstColumn(): void {
    this.upper.fill(0, 0, this.size);
  }

  private reflect(block: Float64Array, rowCount: number, pivot: number): void {
    const { upper, size } = this;
    const start = pivot * BLOCK_ROWS;
    const end = start + rowCount;
    let squares = 0;
    for (let cell = start; cell < end; cell++) squares += block[cell] * block[cell];
    if (squares === 0) return;
    const top = pivot * size;
    const norm = Math.sqrt(upper[top + pivot] * upper[top + pivot] + squares);
    const diagonal = norm * (upper[top + pivot] > 0 ? -1 : 1);
    const head = upper[top + pivot] - diagonal;
    const scale = -1 / (diagonal * head);
    upper[top + pivot] = diagonal;

    // Two columns at a time, which nearly halves the time: this loop is most of a fit.
    for (let column = pivot + 1; column < size; column += 2) {
      const other = Math.min(column + 1, size - 1);
      const offset = (column - pivot) * BLOCK_ROWS;
      const otherOffset = (other - pivot) * BLOCK_ROWS;
      let along = head * upper[top + column];
      let otherAlong = head * upper[top + other];
      for (let cell = start; cell < end; cell++) {
        along += block[cell] * block[cell + offset];
        otherAlong += block[cell] * block[cell + otherOffset];
      }
      along *= scale;
      otherAlong *= other === column ? 0 : scale;
      upper[top + column] -= along * head;
      upper[top + other] -= otherAlong * head;
      for (let cell = start; cell < end; cell++) {
        const value = block[cell];
        block[cell + offset] -= along * value;
        block[cell + otherOffset] -= otherAlong * value;
      }
    }
  }
}
