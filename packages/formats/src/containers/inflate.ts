import { createInflateRaw } from "node:zlib";
import { CHUNK_BYTES, type ChunkReader, type Chunks } from "./chunk-reader";
import { damagedError } from "./container";

/** How many unpacked chunks zlib's thread may be ahead of the parser. */
const CHUNKS_AHEAD = 4;

/** Unpacks one deflate stream as far as `input` goes, and leaves `input` just after it. */
export async function* inflate(input: ChunkReader, container: string, name: string): Chunks {
  const stream = createInflateRaw({ chunkSize: CHUNK_BYTES });
  const ready: Uint8Array[] = [];
  let failure: Error | undefined;
  let writing = false;
  let wake = (): void => {};
  stream.on("data", (chunk: Uint8Array) => {
    if (ready.push(chunk) >= CHUNKS_AHEAD) stream.pause();
    wake();
  });
  stream.on("error", (error) => {
    failure = error;
    wake();
  });

  try {
    for (;;) {
      const packed = await input.peek(1);
      if (packed.length === 0) return;
      const usedBefore = stream.bytesWritten;
      writing = true;
      stream.write(packed, () => {
        writing = false;
        wake();
      });
      while (writing || ready.length > 0 || stream.readableLength > 0 || failure) {
        if (failure) throw damagedError(container, failure.message, name);
        const chunk = ready.shift();
        if (chunk) {
          yield chunk;
        } else {
          stream.resume();
          await new Promise<void>((resolve) => {
            wake = resolve;
          });
        }
      }
      const used = stream.bytesWritten - usedBefore;
      input.drop(used);
      // zlib leaves input unused only after the end of the stream.
      if (used < packed.length) return;
    }
  } finally {
    stream.destroy();
  }
}
