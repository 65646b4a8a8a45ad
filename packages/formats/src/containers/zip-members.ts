import { crc32 } from "node:zlib";
import { InputError } from "@ionoscope/gnss";
import { decodeText } from "../text/decode-text";
import { bunzip2 } from "./bunzip2";
import { ChunkReader, type Chunks } from "./chunk-reader";
import { type ArchiveMember, damagedError, storedBytes, type Unpacking } from "./container";
import { inflate } from "./inflate";

const LOCAL_HEADER = 0x04034b50;
const DESCRIPTOR = Buffer.from("PK\x07\x08", "latin1");
const METHODS = { stored: 0, deflate: 8, bzip2: 12 };

interface Entry {
  path: string;
  method: number;
  encrypted: boolean;
  checksum: number;
  /** Undefined where the size and the checksum follow the data, in a descriptor. */
  packedBytes?: number;
}

/**
 * Walks the local headers (PKWARE APPNOTE 4.3.7) and not the index at the end, so that a zip can be
 * read as a stream: cut off, or inside another container.
 */
export async function* zipMembers(
  input: ChunkReader,
  unpacking: Unpacking,
): AsyncGenerator<ArchiveMember, void> {
  for (;;) {
    const entry = await readLocalHeader(input, unpacking);
    if (!entry) return;
    const packed = new ChunkReader(
      entry.packedBytes === undefined
        ? bytesBeforeDescriptor(input, entry, unpacking)
        : storedBytes(input, entry.packedBytes, unpacking),
    );
    if (!/[/\\]$/.test(entry.path)) {
      const content = new ChunkReader(unpackEntry(entry, packed, unpacking));
      try {
        yield { path: entry.path, content };
      } finally {
        await content.close();
      }
    }
    await packed.drain();
  }
}

async function readLocalHeader(
  input: ChunkReader,
  unpacking: Unpacking,
): Promise<Entry | undefined> {
  const header = await input.take(30);
  const isIndex = header.toString("latin1", 0, 2) === "PK" && header[2] !== 3;
  if (isIndex) return undefined;
  if (header.length < 30) {
    unpacking.cutOff();
    return undefined;
  }
  if (header.readUInt32LE(0) !== LOCAL_HEADER) {
    throw damagedError("zip", "a member has no header", unpacking.name);
  }
  const flags = header.readUInt16LE(6);
  const path = decodeText(await input.take(header.readUInt16LE(26)));
  const extra = await input.take(header.readUInt16LE(28));
  const size = header.readUInt32LE(18);
  return {
    path,
    method: header.readUInt16LE(8),
    encrypted: (flags & 1) !== 0,
    checksum: header.readUInt32LE(14),
    packedBytes: flags & 8 ? undefined : size === 0xffffffff ? zip64PackedBytes(extra) : size,
  };
}

function zip64PackedBytes(extra: Buffer): number {
  for (let at = 0; at + 20 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) === 1) return Number(extra.readBigUInt64LE(at + 12));
  }
  return 0xffffffff;
}

/** The data ends at the descriptor that states how many bytes came before it. */
async function* bytesBeforeDescriptor(
  input: ChunkReader,
  entry: Entry,
  unpacking: Unpacking,
): Chunks {
  const longestBytes = 24;
  for (let passed = 0; ; ) {
    const view = await input.peek(2 * longestBytes);
    const bytes = Buffer.from(view.buffer, view.byteOffset, view.length);
    const isLast = bytes.length < 2 * longestBytes;
    const at = bytes.indexOf(DESCRIPTOR);
    if (at === 0 && bytes.length >= 16 && bytes.readUInt32LE(8) === passed % 2 ** 32) {
      entry.checksum = bytes.readUInt32LE(4);
      // With 64-bit sizes, the next header comes 8 bytes later.
      return input.drop(bytes.toString("latin1", 16, 18) === "PK" ? 16 : longestBytes);
    }
    if (bytes.length === 0) return unpacking.cutOff();
    const safeBytes = isLast ? bytes.length : bytes.length - DESCRIPTOR.length;
    const count = at < 0 ? safeBytes : Math.max(at, 1);
    input.drop(count);
    passed += count;
    yield view.subarray(0, count);
  }
}

async function* unpackEntry(entry: Entry, packed: ChunkReader, unpacking: Unpacking): Chunks {
  const name = `${unpacking.name}/${entry.path}`;
  if (entry.encrypted || !Object.values(METHODS).includes(entry.method)) {
    const cause = entry.encrypted
      ? "is protected by a password"
      : `is packed with zip method ${entry.method}, which is not read`;
    throw new InputError("UNREADABLE", `The member ${cause}. Unpack it first.`, { file: name });
  }
  let chunks = packed.rest();
  if (entry.method === METHODS.bzip2) chunks = bunzip2(packed, { ...unpacking, name });
  if (entry.method === METHODS.deflate) chunks = inflate(packed, "zip", name);
  let checksum = 0;
  for await (const chunk of unpacking.metered(chunks)) {
    checksum = crc32(chunk, checksum);
    yield chunk;
  }
  await packed.drain();
  if (checksum !== entry.checksum && !unpacking.isCutOff()) {
    throw damagedError("zip", "wrong checksum", name);
  }
}
