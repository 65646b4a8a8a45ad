/** Fully normalised Legendre functions P̄nk, by the usual recursion in n. */
export class LegendreFunctions {
  /** P̄nk is at `n·(n + 1)/2 + k`. */
  readonly values: Float64Array;
  private readonly lastWeights: Float64Array;
  private readonly earlierWeights: Float64Array;

  constructor(private readonly degree: number) {
    const count = ((degree + 1) * (degree + 2)) / 2;
    this.values = new Float64Array(count).fill(1);
    this.lastWeights = new Float64Array(count);
    this.earlierWeights = new Float64Array(count);
    for (let n = 1, at = 1; n <= degree; n++) {
      for (let k = 0; k < n; k++, at++) {
        this.lastWeights[at] = Math.sqrt((4 * n * n - 1) / (n * n - k * k));
        this.earlierWeights[at] = Math.sqrt(
          Math.abs(((n - 1) ** 2 - k * k) / (4 * (n - 1) ** 2 - 1)),
        );
      }
      this.lastWeights[at++] = Math.sqrt(n === 1 ? 3 : (2 * n + 1) / (2 * n));
    }
  }

  /** Sets `values` for the sine of a latitude. */
  evaluate(sine: number): void {
    const { values, lastWeights, earlierWeights } = this;
    const cosine = Math.sqrt(Math.max(0, 1 - sine * sine));
    for (let n = 1, at = 1; n <= this.degree; n++, at++) {
      // For k = n − 1 there is no P̄(n−2)k; its weight is zero.
      for (let k = 0; k < n; k++, at++) {
        values[at] =
          lastWeights[at] * (sine * values[at - n] - earlierWeights[at] * values[at - 2 * n + 1]);
      }
      values[at] = lastWeights[at] * cosine * values[at - n - 1];
    }
  }
}
