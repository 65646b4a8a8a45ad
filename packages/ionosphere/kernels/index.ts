// The inner loops of the models, in AssemblyScript. src/with-kernels.ts calls them.
// Lanes hold separate sums, never parts of one, so the results are the same with and without SIMD.

export { factorise, gram, whiten } from "./cholesky";
export { covarianceMatrix, covarianceRows, predict, termEffect } from "./covariance";
export { absorb, scaleRows } from "./householder";
export { spread } from "./spread";

/** The memory before this address is the kernels' own. */
export function firstFreeAddress(): usize {
  return __heap_base;
}
