import { InputError } from "@ionoscope/gnss";
import type { ChunkReader, Chunks } from "./chunk-reader";

/** What a container is told, and what it reports besides its bytes. */
export interface Unpacking {
  name: string;
  /** The packed data ends early; what was unpacked until then is good. */
  cutOff(): void;
  isCutOff(): boolean;
  warn(reason: string): void;
  /** Passes chunks on, and throws once the file has unpacked past its limit. */
  metered(chunks: Chunks): Chunks;
}

export type Decompressor = (input: ChunkReader, unpacking: Unpacking) => Chunks;

export interface ArchiveMember {
  path: string;
  /** Need not be read to its end, but is of no use once the next member is asked for. */
  content: ChunkReader;
}

export type ArchiveReader = (
  input: ChunkReader,
  unpacking: Unpacking,
) => AsyncIterable<ArchiveMember>;

export function damagedError(container: string, cause: string, file: string): InputError {
  return new InputError(
    "UNREADABLE",
    `The ${container} data is damaged (${cause}). Fetch or copy the file again, in binary mode.`,
    { file },
  );
}

/** The next `sizeBytes` of an archive. */
export async function* storedBytes(
  input: ChunkReader,
  sizeBytes: number,
  unpacking: Unpacking,
): Chunks {
  for (let left = sizeBytes; left > 0; ) {
    const part = await input.next(left);
    if (part.length === 0) return unpacking.cutOff();
    left -= part.length;
    yield part;
  }
}
