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

  let offeredBytes = 0;
  let usedBytes = 0;
  let isFinished = false;
  /** zlib leaves input unused only after the end of the stream. */
  async function offerMore(): Promise<void> {
    input.drop(stream.bytesWritten - usedBytes);
    usedBytes = stream.bytesWritten;
    const packed = usedBytes < offeredBytes ? [] : await input.peek(1);
    isFinished = packed.length === 0;
    if (isFinished) return;
    offeredBytes += packed.length;
    writing = true;
    stream.write(packed, () => {
      writing = false;
      wake();
    });
  }

  try {
    for (;;) {
      if (failure) throw damagedError(container, failure.message, name);
      // Before a chunk is handed on, so that zlib works while it is parsed.
      if (!writing && !isFinished && ready.length < CHUNKS_AHEAD) await offerMore();
      const chunk = ready.shift();
      if (chunk) yield chunk;
      else if (isFinished && stream.readableLength === 0) return;
      else {
        stream.resume();
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
    }
  } finally {
    stream.destroy();
  }
}
