import { graphql, type ResultOf } from "./graphql";

export const Packed = graphql("fragment Packed on PackedArray { base64 offset scale }");

const MISSING = 65_535;

/** Reads a PackedArray. Missing values become NaN. */
export function unpack({ base64, offset, scale }: ResultOf<typeof Packed>): Float32Array {
  const bytes = atob(base64);
  const values = new Float32Array(bytes.length / 2);
  for (let index = 0; index < values.length; index++) {
    const steps = bytes.charCodeAt(2 * index) | (bytes.charCodeAt(2 * index + 1) << 8);
    values[index] = steps === MISSING ? Number.NaN : offset + scale * steps;
  }
  return values;
}
