import { InputError } from "@ionoscope/gnss";
import type { ByteSource } from "../byte-source";
import type { UnusableFile } from "../file-format";
import { formatBytes, type Limits } from "../limits";
import { decodeLatin1 } from "../text/decode-text";
import { unusableFile } from "../unusable-file";
import { ChunkReader, type Chunks, chunksOf } from "./chunk-reader";
import type { ArchiveReader, Unpacking } from "./container";
import { CONTAINERS } from "./containers";

const HEAD_BYTES = 4096;
/** Below this, no ratio of unpacked to packed size is suspect. */
const FREE_UNPACKED_BYTES = 16 * 2 ** 20;
const OFFICE_DOCUMENT_START =
  /^PK.{28}(?:\[Content_Types\]\.xml|_rels\/|docProps\/|xl\/|mimetype)/s;

/** A file with every container taken off. */
export interface PlainFile {
  name: string;
  /** Its first bytes, a character each. */
  head: string;
  content: ChunkReader;
  /** These two are known once `content` has been read. */
  isCutOff(): boolean;
  containerWarnings(): string[];
}

/** Hands each plain file within `source` to `read`. What cannot be used is listed as such. */
export async function unpack<Result>(
  source: ByteSource,
  limits: Limits,
  read: (file: PlainFile) => Promise<Result | UnusableFile>,
): Promise<(Result | UnusableFile)[]> {
  const results: (Result | UnusableFile)[] = [];
  let [packedBytes, unpackedBytes, members] = [0, 0, 0];
  let pastLimit: InputError | undefined;

  function refuse(cause: string): never {
    pastLimit = new InputError("LIMIT_EXCEEDED", `${cause}. Unpack it and give the files inside.`, {
      file: source.name,
    });
    throw pastLimit;
  }

  async function* metered(chunks: Chunks): Chunks {
    for await (const chunk of chunks) {
      unpackedBytes += chunk.length;
      if (unpackedBytes > limits.unpackedBytes) {
        refuse(`The file unpacks to more than the limit of ${formatBytes(limits.unpackedBytes)}`);
      }
      if (unpackedBytes > FREE_UNPACKED_BYTES + limits.unpackRatio * packedBytes) {
        refuse(`The file unpacks to more than the limit of ${limits.unpackRatio} times its size`);
      }
      yield chunk;
    }
  }

  /** A cut in a container is also a cut in whatever inside it is being read. */
  function unpackingOf(name: string, outer?: Layer): Layer {
    let cutOff = false;
    const warnings: string[] = [];
    return {
      name,
      metered,
      depth: outer ? outer.depth + 1 : 0,
      cutOff: () => {
        cutOff = true;
      },
      isCutOff: () => cutOff,
      warn: (reason) => warnings.push(reason),
      warnings: () => [...(outer?.warnings() ?? []), ...warnings],
      endsEarly: () => cutOff || (outer?.name === name ? outer.endsEarly() : !!outer?.isCutOff()),
    };
  }

  async function openArchive(list: ArchiveReader, input: ChunkReader, layer: Layer): Promise<void> {
    const resultsBefore = results.length;
    let cutWasReported = false;
    for await (const { path, content } of list(input, layer)) {
      if (++members > limits.archiveMembers) {
        refuse(`The archive has more than the limit of ${limits.archiveMembers} members`);
      }
      await openOrList(content, `${layer.name}/${path}`, layer);
      cutWasReported = layer.isCutOff();
    }
    const place = { file: layer.name };
    if (layer.isCutOff() && !cutWasReported) {
      const reason = "The archive is cut off, so members may be missing. Fetch or copy it again.";
      throw new InputError("UNREADABLE", reason, place);
    }
    if (results.length === resultsBefore) {
      throw new InputError("EMPTY_FILE", "The archive holds no files.", place);
    }
  }

  async function open(content: ChunkReader, name: string, outer?: Layer): Promise<void> {
    const head = decodeLatin1((await content.peek(HEAD_BYTES)).subarray(0, HEAD_BYTES));
    const layer = unpackingOf(name, outer);
    const container = CONTAINERS.find(({ recognise }) => recognise(head));
    if (!container || OFFICE_DOCUMENT_START.test(head)) {
      const file = { name, head, content, isCutOff: layer.endsEarly };
      results.push(await read({ ...file, containerWarnings: layer.warnings }));
    } else if (layer.depth >= limits.nestingDepth) {
      refuse(`The file is packed more than the limit of ${limits.nestingDepth} times over`);
    } else if ("archive" in container) {
      await openArchive(await container.archive(), content, layer);
    } else {
      const decompress = await container.decompressor();
      const unpacked = new ChunkReader(metered(decompress(content, layer)));
      await open(unpacked, name, layer).finally(() => unpacked.close());
    }
  }

  /** A bad member does not stop the others; a limit on the whole file does. */
  async function openOrList(content: ChunkReader, name: string, outer?: Layer): Promise<void> {
    try {
      await open(content, name, outer);
    } catch (error) {
      if (!(error instanceof InputError) || (outer && error === pastLimit)) throw error;
      results.push(unusableFile(name, error));
    }
  }

  const chunks = chunksOf(source, (bytes) => {
    packedBytes += bytes;
  });
  await openOrList(new ChunkReader(chunks), source.name);
  return results;
}

interface Layer extends Unpacking {
  depth: number;
  warnings(): string[];
  endsEarly(): boolean;
}
