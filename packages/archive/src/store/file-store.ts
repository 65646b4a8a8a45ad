import { createHash, randomUUID } from "node:crypto";
import { access, mkdir, readdir, rm, stat } from "node:fs/promises";
import { join, relative, sep } from "node:path";
import { errorCodeOf } from "../archive-error";
import { renameAndSync, translateDiskError, writeAndSync } from "./durable-files";

/** Only backups have `catalogues`. */
export type StoreArea = "originals" | "tracks" | "models" | "catalogues";

export interface StoredFile {
  hash: string;
  sizeBytes: number;
}

async function namesIn(folder: string): Promise<string[]> {
  try {
    return await readdir(folder);
  } catch (error) {
    if (errorCodeOf(error) === "ENOENT") return [];
    throw error;
  }
}

/** Files named by the SHA-256 of their content, and by nothing that a user chose. */
export class FileStore {
  readonly root: string;
  /** Where files are written before they get their names. */
  readonly incoming: string;

  constructor(root: string) {
    this.root = root;
    this.incoming = join(root, "incoming");
  }

  /** Whether a path is the data folder, or is in one of the folders that the store fills. */
  owns(path: string): boolean {
    const [top] = relative(this.root, path).split(sep);
    return ["", "incoming", "originals", "tracks", "models"].includes(top);
  }

  pathOf(area: StoreArea, hash: string): string {
    if (!/^[0-9a-f]{64}$/.test(hash)) throw new Error("The catalogue holds a malformed hash.");
    return join(this.root, area, hash.slice(0, 2), hash);
  }

  /** A file is whole or absent. Storing it again repairs a copy that has rotted. */
  async put(
    area: StoreArea,
    chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  ): Promise<StoredFile> {
    const digest = createHash("sha256");
    let sizeBytes = 0;
    async function* measured(): AsyncIterable<Uint8Array> {
      for await (const chunk of chunks) {
        digest.update(chunk);
        sizeBytes += chunk.length;
        yield chunk;
      }
    }
    const temporaryPath = join(this.incoming, randomUUID());
    try {
      await mkdir(this.incoming, { recursive: true });
      await writeAndSync(temporaryPath, measured());
      const hash = digest.digest("hex");
      await renameAndSync(temporaryPath, this.pathOf(area, hash)).catch(async (error: unknown) => {
        // Windows cannot replace a file that is being read.
        if (errorCodeOf(error) !== "EPERM" || !(await this.has(area, hash))) throw error;
      });
      return { hash, sizeBytes };
    } catch (error) {
      throw translateDiskError(error);
    } finally {
      await rm(temporaryPath, { force: true }).catch(() => {});
    }
  }

  has(area: StoreArea, hash: string): Promise<boolean> {
    return access(this.pathOf(area, hash)).then(
      () => true,
      () => false,
    );
  }

  async remove(area: StoreArea, hash: string): Promise<void> {
    await rm(this.pathOf(area, hash), { force: true });
  }

  /** The hashes on disk, in groups that share their first two digits. */
  async *list(area: StoreArea): AsyncIterable<{ prefix: string; hashes: string[] }> {
    for (const prefix of await namesIn(join(this.root, area))) {
      if (!/^[0-9a-f]{2}$/.test(prefix)) continue;
      const names = await namesIn(join(this.root, area, prefix));
      const hashes = names.filter((name) => /^[0-9a-f]{64}$/.test(name) && name.startsWith(prefix));
      yield { prefix, hashes };
    }
  }

  /** Removes what a process that died was in the middle of writing. */
  async removeAbandoned(untouchedSinceMs: number): Promise<void> {
    for (const name of await namesIn(this.incoming)) {
      if (!/^[0-9a-f-]{36}$/.test(name)) continue;
      const path = join(this.incoming, name);
      const status = await stat(path).catch(() => undefined);
      if (status && status.mtimeMs < untouchedSinceMs) await rm(path, { force: true });
    }
  }
}
