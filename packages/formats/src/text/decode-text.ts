import { Buffer, isUtf8 } from "node:buffer";

/** One character per byte, so that positions in the text are columns. */
export function decodeLatin1(bytes: Uint8Array, start = 0, end = bytes.length): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1", start, end);
}

/** A Western accented letter stands alone; a Chinese character is two bytes above 127. */
const HIGH_BYTE_PAIR = /[\x81-\xfe]{2}/;

/** Text for people to read, in whichever of UTF-8, GBK and Latin-1 the bytes fit. */
export function decodeText(bytes: Uint8Array): string {
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes);
  const latin1 = decodeLatin1(bytes);
  if (!HIGH_BYTE_PAIR.test(latin1)) return latin1;
  try {
    return new TextDecoder("gb18030", { fatal: true }).decode(bytes);
  } catch {
    return latin1;
  }
}
