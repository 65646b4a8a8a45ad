import type { ByteSource } from "../byte-source";

/** A chunk may be overwritten once the next one is asked for. */
export type Chunks = AsyncGenerator<Uint8Array, void>;

export const CHUNK_BYTES = 256 * 1024;

export async function* chunksOf(source: ByteSource, onRead: (bytes: number) => void): Chunks {
  const buffer = new Uint8Array(Math.min(CHUNK_BYTES, source.sizeBytes));
  for (let offset = 0; offset < source.sizeBytes; ) {
    const count = source.readInto(buffer, offset);
    if (count <= 0) return;
    offset += count;
    onRead(count);
    yield buffer.subarray(0, count);
  }
}

/** Reads a stream of chunks in the pieces that a container's structure asks for. */
export class ChunkReader {
  private held: Uint8Array = new Uint8Array(0);

  constructor(private readonly chunks: Chunks) {}

  /** What comes next, up to `mostBytes`. Empty only at the end. */
  async next(mostBytes = Number.POSITIVE_INFINITY): Promise<Uint8Array> {
    const part = (await this.peek(1)).subarray(0, mostBytes);
    this.drop(part.length);
    return part;
  }

  /** At least `leastBytes`, unless the stream ends first, without using them up. */
  async peek(leastBytes: number): Promise<Uint8Array> {
    if (this.held.length >= leastBytes) return this.held;
    const parts = this.held.length > 0 ? [this.held] : [];
    let length = this.held.length;
    while (length < leastBytes) {
      if (parts.length > 0) parts[parts.length - 1] = new Uint8Array(parts[parts.length - 1]);
      const { done, value } = await this.chunks.next();
      if (done) break;
      parts.push(value);
      length += value.length;
    }
    const joined = parts.length === 1 ? parts[0] : Buffer.concat(parts);
    this.held = new Uint8Array(joined.buffer, joined.byteOffset, joined.length);
    return this.held;
  }

  /** Uses up bytes that `peek` has shown. */
  drop(bytes: number): void {
    this.held = this.held.subarray(bytes);
  }

  /** A copy of the next `bytes`; shorter if the stream ends first. */
  async take(bytes: number): Promise<Buffer> {
    const copy = Buffer.from((await this.peek(bytes)).subarray(0, bytes));
    this.drop(copy.length);
    return copy;
  }

  async *rest(): Chunks {
    for (let part = await this.next(); part.length > 0; part = await this.next()) yield part;
  }

  /** Passes over the rest of the stream. */
  async drain(): Promise<void> {
    while ((await this.next()).length > 0);
  }

  async close(): Promise<void> {
    await this.chunks.return();
  }
}
