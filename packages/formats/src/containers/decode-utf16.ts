import type { ChunkReader, Chunks } from "./chunk-reader";

/** UTF-16, as PowerShell's `>` and a spreadsheet's "Unicode text" write it, to UTF-8. */
export async function* decodeUtf16(input: ChunkReader): Chunks {
  const [first] = await input.peek(1);
  const decoder = new TextDecoder(first === 0xfe || first === 0 ? "utf-16be" : "utf-16le");
  for await (const chunk of input.rest()) {
    yield Buffer.from(decoder.decode(chunk, { stream: true }));
  }
}
