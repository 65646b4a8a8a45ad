import { CHUNK_BYTES, type ChunkReader, type Chunks } from "./chunk-reader";
import { damagedError, type Unpacking } from "./container";

const FIRST_WIDTH_BITS = 9;
const MOST_WIDTH_BITS = 16;
const CLEAR_CODE = 256;
const TABLE_SIZE = 2 ** MOST_WIDTH_BITS;
const CODES_PER_GROUP = 8;

/**
 * LZW as Unix `compress` writes it. Codes come in groups of eight, so a group is as many bytes as
 * a code is bits, and the rest of a group is padding when the width changes.
 */
class LzwDecoder {
  readonly output = new Uint8Array(CHUNK_BYTES + CODES_PER_GROUP * TABLE_SIZE);
  outputLength = 0;
  widthBits = FIRST_WIDTH_BITS;
  private readonly prefixes = new Uint16Array(TABLE_SIZE);
  private readonly lastBytes = new Uint8Array(TABLE_SIZE);
  private readonly lengths = new Uint16Array(TABLE_SIZE).fill(1, 0, 256);
  private nextCode: number;
  private previousCode = -1;
  private previousFirstByte = 0;

  constructor(
    private readonly mostBits: number,
    private readonly hasClearCode: boolean,
    private readonly name: string,
  ) {
    this.nextCode = hasClearCode ? CLEAR_CODE + 1 : CLEAR_CODE;
  }

  /** Decodes whole groups until the output is full, and returns how many bytes that used. */
  decode(bytes: Uint8Array): number {
    let at = 0;
    do {
      const end = Math.min(at + this.widthBits, bytes.length);
      this.decodeGroup(bytes, at, end);
      at = end;
    } while (at + this.widthBits <= bytes.length && this.outputLength < CHUNK_BYTES);
    return at;
  }

  private decodeGroup(bytes: Uint8Array, start: number, end: number): void {
    const width = this.widthBits;
    let bits = 0;
    let bitCount = 0;
    for (let at = start; at < end; at++) {
      bits |= bytes[at] << bitCount;
      bitCount += 8;
      if (bitCount < width) continue;
      const code = bits & ((1 << width) - 1);
      bits >>>= width;
      bitCount -= width;
      if (code === CLEAR_CODE && this.hasClearCode) {
        this.nextCode = CLEAR_CODE + 1;
        this.previousCode = -1;
        this.widthBits = FIRST_WIDTH_BITS;
        return;
      }
      this.expand(code);
      if (this.nextCode >= 1 << width && width < this.mostBits) {
        this.widthBits++;
        return;
      }
    }
  }

  private expand(code: number): void {
    const { prefixes, lastBytes, lengths, output, previousCode, nextCode } = this;
    const grows = previousCode >= 0 && nextCode < 1 << this.mostBits;
    if (code >= (grows ? nextCode + 1 : nextCode)) {
      throw damagedError("Unix compress", "a code that is not in the table", this.name);
    }
    if (grows) {
      prefixes[nextCode] = previousCode;
      lengths[nextCode] = lengths[previousCode] + 1;
      // Right for now if `code` is this very entry; otherwise replaced below.
      lastBytes[nextCode] = this.previousFirstByte;
    }
    let at = this.outputLength + lengths[code];
    this.outputLength = at;
    let link = code;
    for (; link > 255; link = prefixes[link]) output[--at] = lastBytes[link];
    output[at - 1] = link;
    if (grows) lastBytes[this.nextCode++] = link;
    this.previousCode = code;
    this.previousFirstByte = link;
  }
}

/** The format has no checksum and no end mark: only the text inside can show a cut. */
export async function* uncompress(input: ChunkReader, unpacking: Unpacking): Chunks {
  const header = await input.take(3);
  if (header.length < 3) return unpacking.cutOff();
  const mostBits = header[2] & 0x1f;
  if (mostBits < FIRST_WIDTH_BITS || mostBits > MOST_WIDTH_BITS) {
    throw damagedError("Unix compress", `codes of ${mostBits} bits`, unpacking.name);
  }
  const decoder = new LzwDecoder(mostBits, header[2] >= 0x80, unpacking.name);
  for (;;) {
    const packed = await input.peek(decoder.widthBits);
    if (packed.length === 0) return;
    decoder.outputLength = 0;
    input.drop(decoder.decode(packed));
    yield decoder.output.subarray(0, decoder.outputLength);
  }
}
