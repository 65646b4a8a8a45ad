let scratch = new Float64Array(256);

/** Moves the k-th smallest of the first `count` values to index k, and the smaller ones before it. */
function select(values: Float64Array, count: number, k: number): void {
  for (let low = 0, high = count - 1; low < high; ) {
    const pivot = values[k];
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left > right) break;
      const swapped = values[left];
      values[left++] = values[right];
      values[right--] = swapped;
    }
    if (right < k) low = left;
    if (k < left) high = right;
  }
}

/** Neither sorts nor allocates, since editing takes many thousands of small medians. */
function middle(values: Float64Array, ofSizes: boolean): number {
  if (scratch.length < values.length) scratch = new Float64Array(2 * values.length);
  const kept = scratch;
  let count = 0;
  for (let index = 0; index < values.length; index++) {
    const size = Math.abs(values[index]);
    if (size >= 0) kept[count++] = ofSizes ? size : values[index];
  }
  if (count === 0) return Number.NaN;
  const upper = count >> 1;
  select(kept, count, upper);
  if (count % 2 === 1) return kept[upper];
  let lower = kept[0];
  for (let index = 1; index < upper; index++) lower = Math.max(lower, kept[index]);
  return (lower + kept[upper]) / 2;
}

/** The median of the values that are not NaN; NaN if there are none. */
export function median(values: Float64Array): number {
  return middle(values, false);
}

/** The standard deviation of zero-mean Gaussian values, unmoved by a few outliers. */
export function robustSigma(values: Float64Array): number {
  return 1.4826 * middle(values, true);
}
