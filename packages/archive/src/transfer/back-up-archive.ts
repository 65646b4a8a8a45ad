import { createReadStream } from "node:fs";
import { readdir } from "node:fs/promises";
import { resolve } from "node:path";
import type { ArchiveLocation } from "../archive";
import { unusableArchiveError } from "../archive-error";
import type { Database } from "../catalogue/tables";
import { createFolder, openStorage, requireArchive } from "../open-storage";
import { FileStore } from "../store/file-store";
import { readMarker, writeMarker } from "../store/folder-marker";
import { CONTENT_AREAS, usedHashes } from "../store/used-hashes";
import { withCollectionPaused } from "../upkeep/collect-unused-files";
import { copyCatalogue } from "./copy-catalogue";
import { type CopyReport, copyStoredFiles } from "./copy-stored-files";
import { withScratchCatalogue } from "./with-scratch-catalogue";

async function claimFolder(folder: string, id: string, format: number): Promise<void> {
  await createFolder(folder);
  const marker = await readMarker(folder);
  if (marker?.catalogue === "backup" && marker.id === id) return;
  if ((await readdir(folder)).some((name) => name !== "lost+found")) {
    throw unusableArchiveError(
      `${folder} is neither empty nor a backup of this archive. Choose another folder.`,
    );
  }
  await writeMarker(folder, { format, id, catalogue: "backup" });
}

async function removeOutdated(
  database: Database,
  backup: FileStore,
  catalogueHash: string,
): Promise<void> {
  for (const area of [...CONTENT_AREAS, "catalogues"] as const) {
    for await (const { prefix, hashes } of backup.list(area)) {
      const used =
        area === "catalogues" ? new Set([catalogueHash]) : await usedHashes(database, area, prefix);
      for (const hash of hashes) if (!used.has(hash)) await backup.remove(area, hash);
    }
  }
  await backup.removeAbandoned(Date.now() - 86_400_000);
}

/**
 * Copies one moment of the archive, while others go on using it. An earlier backup in the folder
 * is brought up to date, and stays whole until the marker is switched to the new catalogue.
 */
export async function backUpArchive(
  location: ArchiveLocation,
  backupDir: string,
  onProgress?: (done: number, total: number) => void,
): Promise<CopyReport> {
  await requireArchive(location.dataDir);
  const storage = await openStorage(location);
  try {
    const { id, format } = await requireArchive(location.dataDir);
    const backup = new FileStore(resolve(backupDir));
    await claimFolder(backup.root, id, format);
    return await withCollectionPaused(storage, () =>
      withScratchCatalogue(backup, undefined, async (copy, path) => {
        await storage.catalogue.snapshot((source) =>
          copy.write(({ database }) => copyCatalogue(source, database)),
        );
        const report = await copyStoredFiles(copy.database, storage.store, backup, onProgress);
        const catalogueHash = (await backup.put("catalogues", createReadStream(path))).hash;
        await writeMarker(backup.root, { format, id, catalogue: "backup", catalogueHash });
        await removeOutdated(copy.database, backup, catalogueHash);
        return report;
      }),
    );
  } finally {
    await storage.catalogue.close();
  }
}
