import { CHUNK_BYTES, type ChunkReader, type Chunks } from "./chunk-reader";
import { damagedError, type Unpacking } from "./container";

/** The block-by-block interface of seek-bzip, which has no type declarations. */
interface BlockDecoder {
  reader: { read(bits: number): number };
  streamCRC: number;
  _init_block(): boolean;
  _read_bunzip(): void;
}
type BlockDecoderClass = new (input: PackedWindow, output: UnpackedBlock) => BlockDecoder;

/** The decoder cannot wait for input, so a whole block (900 kB before packing) is kept ready. */
const WINDOW_BYTES = 1_200_000;

class PackedWindow {
  bytes: Uint8Array = new Uint8Array(0);
  used = 0;

  readByte(): number {
    if (this.used++ >= this.bytes.length) throw new RangeError("a block has no end");
    return this.bytes[this.used - 1];
  }

  read(target: Uint8Array, offset: number, length: number): number {
    for (let i = 0; i < length; i++) target[offset + i] = this.readByte();
    return length;
  }
}

class UnpackedBlock {
  bytes = new Uint8Array(4 * CHUNK_BYTES);
  length = 0;

  writeByte(byte: number): void {
    if (this.length === this.bytes.length) {
      const larger = new Uint8Array(2 * this.length);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.bytes[this.length++] = byte;
  }
}

/** seek-bzip calls `new Buffer()`, for which Node would print a warning among our output. */
function withoutDeprecationWarning<T>(work: () => T): T {
  if (process.noDeprecation) return work();
  process.noDeprecation = true;
  try {
    return work();
  } finally {
    process.noDeprecation = false;
  }
}

/** With any number of streams, as parallel compressors write them. */
export async function* bunzip2(input: ChunkReader, unpacking: Unpacking): Chunks {
  // @ts-expect-error: see BlockDecoder.
  const Decoder: BlockDecoderClass = (await import("seek-bzip")).default;
  const window = new PackedWindow();
  const block = new UnpackedBlock();
  let decoder: BlockDecoder | undefined;

  const decodeBlock = (): void => {
    decoder ??= new Decoder(window, block);
    if (decoder._init_block()) decoder._read_bunzip();
    else if (decoder.reader.read(32) >>> 0 === decoder.streamCRC) decoder = undefined;
    else throw new RangeError("wrong checksum");
  };

  for (;;) {
    window.bytes = await input.peek(WINDOW_BYTES);
    window.used = 0;
    block.length = 0;
    if (!decoder && window.bytes[0] !== "B".charCodeAt(0)) {
      if (window.bytes.some((byte) => byte !== 0)) {
        unpacking.warn("ignored bytes after the bzip2 data");
      }
      return;
    }
    try {
      withoutDeprecationWarning(decodeBlock);
    } catch (error) {
      const ranOut = window.used > window.bytes.length && window.bytes.length < WINDOW_BYTES;
      if (ranOut) return unpacking.cutOff();
      throw damagedError("bzip2", (error as Error).message, unpacking.name);
    }
    input.drop(window.used);
    for (let at = 0; at < block.length; at += CHUNK_BYTES) {
      yield block.bytes.subarray(at, Math.min(at + CHUNK_BYTES, block.length));
    }
  }
}
