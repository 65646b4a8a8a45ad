import { crc32 } from "node:zlib";
import { InputError } from "@ionoscope/gnss";
import type { ChunkReader, Chunks } from "./chunk-reader";
import { damagedError, type Unpacking } from "./container";
import { inflate } from "./inflate";

const FLAGS = { headerCrc: 2, extra: 4, name: 8, comment: 16 };
/** More than a logger that appends a member every second writes in a day. */
const MOST_MEMBERS = 100_000;

/** RFC 1952, with any number of members. */
export async function* gunzip(input: ChunkReader, unpacking: Unpacking): Chunks {
  for (let members = 0; members < MOST_MEMBERS; members++) {
    await skipHeader(input);
    let checksum = 0;
    for await (const chunk of inflate(input, "gzip", unpacking.name)) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    const trailer = await input.take(8);
    if (trailer.length < 8) return unpacking.cutOff();
    if (trailer.readUInt32LE(0) !== checksum) {
      throw damagedError("gzip", "wrong checksum", unpacking.name);
    }
    const rest = await input.peek(2);
    if (rest[0] === 0x1f && (rest.length === 1 || rest[1] === 0x8b)) continue;
    if (rest.some((byte) => byte !== 0)) unpacking.warn("ignored bytes after the gzip data");
    return;
  }
  throw new InputError(
    "LIMIT_EXCEEDED",
    `The gzip data has more than ${MOST_MEMBERS} members. Unpack it first.`,
    { file: unpacking.name },
  );
}

async function skipHeader(input: ChunkReader): Promise<void> {
  const flags = (await input.take(10))[3];
  if (flags & FLAGS.extra) {
    const [low = 0, high = 0] = await input.take(2);
    await input.take(low + 256 * high);
  }
  if (flags & FLAGS.name) await skipText(input);
  if (flags & FLAGS.comment) await skipText(input);
  if (flags & FLAGS.headerCrc) await input.take(2);
}

async function skipText(input: ChunkReader): Promise<void> {
  for (;;) {
    const bytes = await input.peek(1);
    const end = bytes.indexOf(0);
    input.drop(end < 0 ? bytes.length : end + 1);
    if (end >= 0 || bytes.length === 0) return;
  }
}
