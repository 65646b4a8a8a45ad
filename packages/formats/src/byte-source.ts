/** A file's bytes, wherever they are kept. Random access, since a zip's index is at its end. */
export interface ByteSource {
  name: string;
  sizeBytes: number;
  /** Fills `target` from `offsetBytes` on, and returns how many bytes there were. */
  readInto(target: Uint8Array, offsetBytes: number): number;
}

export function byteSourceOf(name: string, bytes: Uint8Array): ByteSource {
  return {
    name,
    sizeBytes: bytes.length,
    readInto(target, offsetBytes) {
      const part = bytes.subarray(offsetBytes, offsetBytes + target.length);
      target.set(part);
      return part.length;
    },
  };
}
