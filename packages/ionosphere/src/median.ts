/** The median of the values that are not NaN; NaN if there are none. */
export function median(values: ArrayLike<number>): number {
  // Typed arrays sort NaN to the end.
  const sorted = new Float64Array(values).sort();
  let count = sorted.length;
  while (count > 0 && Number.isNaN(sorted[count - 1])) count--;
  if (count === 0) return Number.NaN;
  return (sorted[(count - 1) >> 1] + sorted[count >> 1]) / 2;
}

/** The standard deviation of zero-mean Gaussian values, unmoved by a few outliers. */
export function robustSigma(values: Float64Array): number {
  return 1.4826 * median(values.map(Math.abs));
}
