import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";

/** Names that transfer programs give a file until it is whole. */
const UNFINISHED_NAME = /^[.~]|(~|\.(part|partial|filepart|tmp|temp|crdownload|download|swp))$/i;

/** Changes whenever the file is written to, even by a program that then sets its time back. */
export async function signatureOf(path: string): Promise<string | undefined> {
  const status = await stat(path).catch(() => undefined);
  return status?.isFile() ? `${status.size} ${status.mtimeMs} ${status.ctimeMs}` : undefined;
}

export const modifiedMsOf = (signature: string): number => Number(signature.split(" ")[1]);

/**
 * Every file under `folder` with its signature, by relative path. Links to folders are not
 * followed. A subfolder that cannot be listed goes to `onUnreadable`; `folder` itself throws.
 */
export async function listFolder(
  folder: string,
  excludedFolder: string,
  onUnreadable: (path: string, error: unknown) => void,
): Promise<Map<string, string>> {
  const signatures = new Map<string, string>();
  const visit = async (relativePath: string): Promise<void> => {
    for (const entry of await readdir(join(folder, relativePath), { withFileTypes: true })) {
      const path = join(relativePath, entry.name);
      if (UNFINISHED_NAME.test(entry.name) || join(folder, path) === excludedFolder) continue;
      if (entry.isDirectory()) {
        await visit(path).catch((error: unknown) => onUnreadable(path, error));
        continue;
      }
      const signature = await signatureOf(join(folder, path));
      if (signature) signatures.set(path, signature);
    }
  };
  await visit("");
  return signatures;
}
