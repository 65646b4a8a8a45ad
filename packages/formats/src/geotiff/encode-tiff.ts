/** One entry of a TIFF 6.0 image directory. The array's type gives the field's. */
export type TiffField = [tag: number, values: Uint16Array | Uint32Array | Float64Array | string];

const STRIP_OFFSETS = 273;
const STRIP_BYTE_COUNTS = 279;
const HEADER_BYTES = 8;
const ENTRY_BYTES = 12;
/** Values up to this size stand in their entry; larger ones follow the directory. */
const INLINE_BYTES = 4;

function encodeValues(values: TiffField[1]): { type: number; count: number; bytes: Uint8Array } {
  if (typeof values === "string") {
    const bytes = new TextEncoder().encode(`${values}\0`);
    return { type: 2, count: bytes.length, bytes };
  }
  const type = values instanceof Uint16Array ? 3 : values instanceof Uint32Array ? 4 : 12;
  const bytes = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
  return { type, count: values.length, bytes };
}

const toEven = (offset: number): number => offset + (offset % 2);

/** A little-endian TIFF of one image: the header, the directory, its values, then the strips. */
export function encodeTiff(fields: TiffField[], strips: Uint8Array[]): Uint8Array[] {
  const stripOffsets = new Uint32Array(strips.length);
  const stripFields: TiffField[] = [
    [STRIP_OFFSETS, stripOffsets],
    [STRIP_BYTE_COUNTS, Uint32Array.from(strips, (strip) => strip.length)],
  ];
  let end = HEADER_BYTES + 2 + (fields.length + stripFields.length) * ENTRY_BYTES + 4;
  const entries = [...fields, ...stripFields]
    .sort(([a], [b]) => a - b)
    .map(([tag, values]) => {
      const entry = { tag, ...encodeValues(values), offset: end };
      if (entry.bytes.length > INLINE_BYTES) end = toEven(end + entry.bytes.length);
      return entry;
    });

  const head = new Uint8Array(end);
  for (const [index, strip] of strips.entries()) {
    stripOffsets[index] = end;
    end += strip.length;
  }
  const view = new DataView(head.buffer);
  head.set([0x49, 0x49, 42, 0, HEADER_BYTES, 0, 0, 0]);
  view.setUint16(HEADER_BYTES, entries.length, true);
  for (const [index, { tag, type, count, bytes, offset }] of entries.entries()) {
    const at = HEADER_BYTES + 2 + index * ENTRY_BYTES;
    view.setUint16(at, tag, true);
    view.setUint16(at + 2, type, true);
    view.setUint32(at + 4, count, true);
    if (bytes.length > INLINE_BYTES) view.setUint32(at + 8, offset, true);
    head.set(bytes, bytes.length > INLINE_BYTES ? offset : at + 8);
  }
  return [head, ...strips];
}
