/** Little-endian 16-bit codes in base64: value = offset + scale · code. */
export interface PackedArray {
  base64: string;
  offset: number;
  scale: number;
}

const MISSING_CODE = 65_535;
/** Finer steps would only carry noise, which does not compress. */
const FINEST_SCALE = 2 ** -10;

/** The scale is a power of two, so that whole numbers, such as seconds, come back exactly. */
export function packArray(values: ArrayLike<number>): PackedArray {
  let [lowest, highest] = [Infinity, -Infinity];
  for (let row = 0; row < values.length; row++) {
    if (!Number.isFinite(values[row])) continue;
    lowest = Math.min(lowest, values[row]);
    highest = Math.max(highest, values[row]);
  }
  const offset = lowest === Infinity ? 0 : Math.floor(lowest);
  const range = Math.max(highest - offset, 0);
  const scale = Math.max(2 ** Math.ceil(Math.log2(range / (MISSING_CODE - 1))), FINEST_SCALE);
  const bytes = new DataView(new ArrayBuffer(2 * values.length));
  for (let row = 0; row < values.length; row++) {
    const code = Math.round((values[row] - offset) / scale);
    bytes.setUint16(2 * row, Number.isFinite(code) ? code : MISSING_CODE, true);
  }
  return { base64: Buffer.from(bytes.buffer).toString("base64"), offset, scale };
}
