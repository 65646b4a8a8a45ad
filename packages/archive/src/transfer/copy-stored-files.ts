import { createReadStream } from "node:fs";
import { relative } from "node:path";
import { errorCodeOf } from "../archive-error";
import type { Database } from "../catalogue/tables";
import type { FileStore, StoreArea } from "../store/file-store";
import { CONTENT_AREAS, countUsedFiles, usedHashes } from "../store/used-hashes";

export interface CopyReport {
  files: number;
  /** Of those, the ones that the target did not have yet. */
  copiedFiles: number;
  /** Files that were missing, or did not match their hash. All the others were copied. */
  damaged: string[];
}

async function copyVerified(
  source: FileStore,
  target: FileStore,
  area: StoreArea,
  hash: string,
): Promise<boolean> {
  try {
    const chunks = {
      [Symbol.asyncIterator]: () => createReadStream(source.pathOf(area, hash)).iterator(),
    };
    return (await target.put(area, chunks)).hash === hash;
  } catch (error) {
    if (errorCodeOf(error) === "ENOENT") return false;
    throw error;
  }
}

/** Copies what `database` points at, and checks each file against its hash on the way. */
export async function copyStoredFiles(
  database: Database,
  source: FileStore,
  target: FileStore,
  onProgress?: (done: number, total: number) => void,
): Promise<CopyReport> {
  const report: CopyReport = { files: 0, copiedFiles: 0, damaged: [] };
  const total = await countUsedFiles(database);
  for (const area of CONTENT_AREAS) {
    for (const digit of "0123456789abcdef") {
      for (const hash of await usedHashes(database, area, digit)) {
        report.files++;
        onProgress?.(report.files, total);
        if (await target.has(area, hash)) continue;
        if (await copyVerified(source, target, area, hash)) {
          report.copiedFiles++;
          continue;
        }
        const original = await database
          .selectFrom("files")
          .select("name")
          .where("sha256", "=", hash)
          .executeTakeFirst();
        const path = relative(source.root, source.pathOf(area, hash));
        report.damaged.push(original ? `${path} (${original.name})` : path);
      }
    }
  }
  return report;
}
