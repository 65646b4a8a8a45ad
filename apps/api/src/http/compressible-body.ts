import { createHash } from "node:crypto";
import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";
import { negotiate } from "@fastify/accept-negotiator";
import type { FastifyReply, FastifyRequest } from "fastify";

type Encoding = "br" | "gzip";

/** Below this, compression saves less than a packet. */
const MINIMUM_COMPRESSED_BYTES = 1024;

const LEVELS = { quick: { br: 2, gzip: 2 }, thorough: { br: 9, gzip: 9 } } as const;

/** Picks among `offered` by the request's `Accept-Encoding`, and tells caches that it did. */
export function negotiateEncoding(
  request: FastifyRequest,
  reply: FastifyReply,
  offered: Encoding[] = ["br", "gzip"],
): Encoding | null {
  const vary = reply.getHeader("vary");
  reply.header("vary", vary ? `${vary}, Accept-Encoding` : "Accept-Encoding");
  const encoding = negotiate(request.headers["accept-encoding"] ?? "", offered) as Encoding | null;
  if (encoding) reply.header("content-encoding", encoding);
  return encoding;
}

/** Weak, because it stands for every encoding of the content. */
export function entityTag(content: string | Uint8Array): string {
  return `W/"${createHash("sha256").update(content).digest("base64url").slice(0, 27)}"`;
}

/** Sets the tag, and the status 304 if the client holds this content already. */
export function markIfUnchanged(
  request: FastifyRequest,
  reply: FastifyReply,
  tag: string,
): boolean {
  reply.header("etag", tag);
  const unchanged = request.headers["if-none-match"]?.includes(tag.slice(2)) ?? false;
  if (unchanged) reply.code(304);
  return unchanged;
}

/** A response body that is compressed off the event loop, once for each encoding. */
export class CompressibleBody {
  private readonly encoded: Partial<Record<Encoding, Promise<Buffer>>> = {};

  constructor(
    readonly bytes: Buffer,
    private readonly effort: keyof typeof LEVELS,
  ) {}

  /** The bytes to send, with the reply's headers set to match. */
  async encodedFor(request: FastifyRequest, reply: FastifyReply): Promise<Buffer> {
    if (this.bytes.length < MINIMUM_COMPRESSED_BYTES) return this.bytes;
    const encoding = negotiateEncoding(request, reply);
    if (!encoding) return this.bytes;
    this.encoded[encoding] ??= this.compress(encoding);
    return this.encoded[encoding];
  }

  private compress(encoding: Encoding): Promise<Buffer> {
    const level = LEVELS[this.effort][encoding];
    if (encoding === "gzip") return promisify(gzip)(this.bytes, { level });
    const params = {
      [constants.BROTLI_PARAM_QUALITY]: level,
      [constants.BROTLI_PARAM_SIZE_HINT]: this.bytes.length,
    };
    return promisify(brotliCompress)(this.bytes, { params });
  }
}
