import type { Kernels, Scratch } from "../with-kernels";
import { BLOCK_ROWS } from "./basis";

/**
 * R of the QR decomposition of a tall matrix that is given block by block, by Householder
 * reflections. RᵀR = AᵀA without squaring the condition number, and the rows are never all in memory.
 */
export class TriangularFactor {
  /** The address of the block that `absorb` takes its rows from, and overwrites. */
  readonly block: number;
  private readonly upper: number;

  constructor(
    private readonly size: number,
    private readonly kernels: Kernels,
    private readonly scratch: Scratch,
  ) {
    this.block = scratch.reserve(size * BLOCK_ROWS);
    this.upper = scratch.put(new Float64Array(size * size));
  }

  absorb(rowCount: number): void {
    this.kernels.absorb(this.upper, this.size, this.block, BLOCK_ROWS, rowCount);
  }

  row(index: number): number[] {
    const { size } = this;
    return Array.from(
      this.scratch.view(this.upper, size * size).subarray(index * size, (index + 1) * size),
    );
  }

  /** Gives the first column to a new unknown. The other rows keep what the old one did not explain. */
  restartFirstColumn(): void {
    this.scratch.view(this.upper, this.size).fill(0);
  }
}
