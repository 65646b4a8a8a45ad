/** Reads a `PackedArray` as its description tells a client to. */
export function unpack({ base64, offset, scale }) {
  const bytes = Buffer.from(base64, "base64");
  return Array.from({ length: bytes.length / 2 }, (_, row) => {
    const code = bytes.readUInt16LE(2 * row);
    return code === 65_535 ? null : offset + scale * code;
  });
}
