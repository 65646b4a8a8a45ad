import { mkdir, open, rename } from "node:fs/promises";
import { dirname } from "node:path";
import { errorCodeOf, notPermittedError, storageFullError } from "../archive-error";

export function translateDiskError(error: unknown): unknown {
  const code = errorCodeOf(error);
  if (["ENOSPC", "EDQUOT", "EFBIG"].includes(code)) return storageFullError(error);
  return ["EACCES", "EROFS"].includes(code) ? notPermittedError(error) : error;
}

export async function writeAndSync(
  path: string,
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): Promise<void> {
  const file = await open(path, "w");
  try {
    for await (const chunk of chunks) await file.writeFile(chunk);
    await file.sync();
  } finally {
    await file.close();
  }
}

async function syncFolder(path: string): Promise<void> {
  try {
    const folder = await open(path, "r");
    await folder.sync().finally(() => folder.close());
  } catch (error) {
    // Windows and some network file systems cannot sync a folder.
    if (!["EPERM", "EISDIR", "EINVAL", "ENOTSUP", "EBADF"].includes(errorCodeOf(error)))
      throw error;
  }
}

/** After this, the new name survives a power cut. */
export async function renameAndSync(from: string, to: string): Promise<void> {
  const firstCreated = await mkdir(dirname(to), { recursive: true });
  await rename(from, to);
  await syncFolder(dirname(to));
  if (firstCreated !== undefined) {
    await syncFolder(dirname(dirname(to)));
    await syncFolder(dirname(firstCreated));
  }
}
