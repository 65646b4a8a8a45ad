import { determinant, inverse, Matrix } from "ml-matrix";
import { expect, it } from "vitest";
import { Cholesky, SymmetricMatrix, Vectors } from "./cholesky";

/** Positive definite; row i starts at column `firstOf(i)`. */
function example(size, firstOf) {
  const dense = Matrix.zeros(size, size);
  const packed = new SymmetricMatrix(
    size,
    Int32Array.from({ length: size }, (_, i) => firstOf(i)),
  );
  for (let i = 0; i < size; i++) {
    for (let j = firstOf(i); j <= i; j++) {
      const value = i === j ? size : Math.sin(7 * i + 13 * j);
      dense.set(i, j, value).set(j, i, value);
      packed.add(j, i, value);
    }
  }
  return { dense, factor: new Cholesky(packed) };
}

const SHAPES = {
  full: () => 0,
  "bordered band": (i) => (i > 26 ? 0 : Math.max(0, i - 3 - (i % 7))),
};

it.for(Object.keys(SHAPES).flatMap((shape) => [1, 3, 4, 9, 30].map((size) => [shape, size])))(
  "agrees with ml-matrix on a %s matrix of %i rows",
  ([shape, size]) => {
    const { dense, factor } = example(size, SHAPES[shape]);
    const expected = inverse(dense);
    const close = (values) => values.map((value) => expect.closeTo(value, 12));
    expect(factor.logDeterminant()).toBeCloseTo(Math.log(determinant(dense)), 9);

    const b = Array.from({ length: size }, (_, i) => Math.cos(i));
    const solved = expected.mmul(Matrix.columnVector(b));
    expect([...factor.solve(b)]).toEqual(close(solved.to1DArray()));

    const vectors = new Vectors(1, size);
    vectors.values.set(b);
    expect(factor.whiten(vectors).gram(() => 0).values[0]).toBeCloseTo(solved.dot(b), 12);

    const { values, rowStart } = factor.inverse();
    for (let i = 0; i < size; i++) {
      expect([...values.subarray(rowStart[i], rowStart[i] + i + 1)]).toEqual(
        close(expected.getRow(i).slice(0, i + 1)),
      );
    }
  },
);
