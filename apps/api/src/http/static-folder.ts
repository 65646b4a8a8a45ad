import { readFile, stat } from "node:fs/promises";
import { extname, join } from "node:path";
import type { FastifyReply, FastifyRequest } from "fastify";
import { CompressibleBody, entityTag, markIfUnchanged } from "./compressible-body";

/** The pages are built with this as their base path, so that one build serves under any. */
const BASE_PATH_PLACEHOLDER = "/__IONOSCOPE_BASE__";

const TEXT_TYPES: Record<string, string> = {
  ".css": "text/css",
  ".geojson": "application/geo+json",
  ".html": "text/html",
  ".js": "text/javascript",
  ".json": "application/json",
  ".mjs": "text/javascript",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
  ".webmanifest": "application/manifest+json",
};
const PACKED_TYPES: Record<string, string> = {
  ".jpg": "image/jpeg",
  ".png": "image/png",
  ".webp": "image/webp",
  ".woff": "font/woff",
  ".woff2": "font/woff2",
};
const OTHER_TYPES: Record<string, string> = {
  ".ico": "image/x-icon",
  ".pbf": "application/x-protobuf",
};

/** Their names hold a hash of their content. */
const IMMUTABLE_PATH = /^(_next\/static\/|assets\/|maplibre\/chunk-)/;

interface LoadedFile {
  modifiedMs: number;
  content: Promise<{ body: CompressibleBody; tag: string }>;
}

/** Serves a built site from memory, under the base path chosen at run time. */
export class StaticFolder {
  private readonly files = new Map<string, LoadedFile>();

  constructor(
    private readonly rootDir: string,
    private readonly basePath: string,
  ) {}

  /** `path` is decoded and relative. Undefined unless it names a file inside the folder. */
  async modifiedMs(path: string): Promise<number | undefined> {
    if (!path.split("/").every((segment) => /^[^.\\:\0][^\\:\0]*$/.test(segment))) return undefined;
    const stats = await stat(join(this.rootDir, path)).catch(() => undefined);
    return stats?.isFile() ? stats.mtimeMs : undefined;
  }

  /** False, with nothing sent, if there is no such file. */
  async send(path: string, request: FastifyRequest, reply: FastifyReply): Promise<boolean> {
    const modifiedMs = await this.modifiedMs(path);
    if (modifiedMs === undefined) return false;
    const { body, tag } = await this.load(path, modifiedMs);
    const extension = extname(path);
    reply
      .type(
        extension in TEXT_TYPES
          ? `${TEXT_TYPES[extension]}; charset=utf-8`
          : (PACKED_TYPES[extension] ?? OTHER_TYPES[extension] ?? "application/octet-stream"),
      )
      .header(
        "cache-control",
        IMMUTABLE_PATH.test(path) ? "public, max-age=31536000, immutable" : "no-cache",
      );
    if (reply.statusCode === 200 && markIfUnchanged(request, reply, tag)) await reply.send();
    else if (extension in PACKED_TYPES) await reply.send(body.bytes);
    else await reply.send(await body.encodedFor(request, reply));
    return true;
  }

  private load(path: string, modifiedMs: number): LoadedFile["content"] {
    const known = this.files.get(path);
    if (known?.modifiedMs === modifiedMs) return known.content;
    const content = readFile(join(this.rootDir, path)).then((stored) => {
      const bytes =
        extname(path) in TEXT_TYPES
          ? Buffer.from(stored.toString().replaceAll(BASE_PATH_PLACEHOLDER, this.basePath))
          : stored;
      return { body: new CompressibleBody(bytes, "thorough"), tag: entityTag(bytes) };
    });
    this.files.set(path, { modifiedMs, content });
    content.catch(() => this.files.delete(path));
    return content;
  }
}
