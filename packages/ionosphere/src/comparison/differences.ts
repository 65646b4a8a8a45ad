export interface Moments {
  mean: number;
  rms: number;
  count: number;
}

/** Of the values that are not NaN, in all the columns together. */
export function momentsOf(columns: readonly Float64Array[]): Moments {
  let [count, sum, squares] = [0, 0, 0];
  for (const column of columns) {
    for (let row = 0; row < column.length; row++) {
      if (Number.isNaN(column[row])) continue;
      count++;
      sum += column[row];
      squares += column[row] * column[row];
    }
  }
  return { mean: sum / count, rms: Math.sqrt(squares / count), count };
}

export function difference(minuend: Float64Array, subtrahend: Float64Array): Float64Array {
  const result = new Float64Array(minuend.length);
  for (let row = 0; row < result.length; row++) result[row] = minuend[row] - subtrahend[row];
  return result;
}
