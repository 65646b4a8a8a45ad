import { decodeText } from "../text/decode-text";
import { ChunkReader } from "./chunk-reader";
import { type ArchiveMember, damagedError, storedBytes, type Unpacking } from "./container";

const BLOCK_BYTES = 512;
const LONGEST_NAME_BYTES = 8192;

function textOf(bytes: Buffer): string {
  const end = bytes.indexOf(0);
  return decodeText(end < 0 ? bytes : bytes.subarray(0, end));
}

/** The regular files of a ustar, GNU or pax archive. */
export async function* tarMembers(
  input: ChunkReader,
  unpacking: Unpacking,
): AsyncGenerator<ArchiveMember, void> {
  let longPath: string | undefined;
  for (;;) {
    const header = await input.take(BLOCK_BYTES);
    if (header.length < BLOCK_BYTES) return unpacking.cutOff();
    // Reading on to the end lets a compressor around the archive check its checksum.
    if (header[0] === 0) return await input.drain();
    const sizeBytes = Number.parseInt(header.toString("latin1", 124, 136), 8);
    if (!(sizeBytes >= 0)) throw damagedError("tar", "a member has no size", unpacking.name);

    const stored = new ChunkReader(storedBytes(input, sizeBytes, unpacking));
    const type = header.toString("latin1", 156, 157);
    if (type === "L" || type === "x") {
      const text = textOf(await stored.take(LONGEST_NAME_BYTES));
      longPath = type === "L" ? text : /^\d+ path=(.*)$/m.exec(text)?.[1];
    } else {
      const folder = header[262] === 0 ? textOf(header.subarray(345, 500)) : "";
      const path = longPath ?? `${folder && `${folder}/`}${textOf(header.subarray(0, 100))}`;
      longPath = undefined;
      if (type === "0" || type === "\0") {
        yield { path: path.replace(/^\.\//, ""), content: new ChunkReader(stored.rest()) };
      }
    }
    await stored.drain();
    await input.take((BLOCK_BYTES - (sizeBytes % BLOCK_BYTES)) % BLOCK_BYTES);
  }
}
