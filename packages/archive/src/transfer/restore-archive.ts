import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { resolve } from "node:path";
import type { ArchiveLocation } from "../archive";
import { type ArchiveError, unusableArchiveError } from "../archive-error";
import type { Database } from "../catalogue/tables";
import { listNetworks } from "../networks/read-networks";
import { openStorage } from "../open-storage";
import { FileStore } from "../store/file-store";
import { readMarker } from "../store/folder-marker";
import { withCollectionPaused } from "../upkeep/collect-unused-files";
import { copyCatalogue } from "./copy-catalogue";
import { type CopyReport, copyStoredFiles } from "./copy-stored-files";
import { withScratchCatalogue } from "./with-scratch-catalogue";

async function verifiedCataloguePath(backup: FileStore): Promise<string> {
  const refuse = (reason: string): ArchiveError => unusableArchiveError(`${backup.root} ${reason}`);
  const marker = await readMarker(backup.root);
  if (marker?.catalogue !== "backup") throw refuse("is not a folder made by `ionoscope backup`.");
  const hash = marker.catalogueHash;
  if (!hash) throw refuse("holds a backup that was never finished.");
  if (!(await backup.has("catalogues", hash))) throw refuse("has lost its catalogue.");
  const digest = createHash("sha256");
  for await (const chunk of createReadStream(backup.pathOf("catalogues", hash)))
    digest.update(chunk);
  if (digest.digest("hex") !== hash) throw refuse("has a damaged catalogue.");
  return backup.pathOf("catalogues", hash);
}

async function requireEmpty(database: Database, dataDir: string): Promise<void> {
  if ((await listNetworks(database)).length === 0) return;
  throw unusableArchiveError(
    `The archive in ${dataDir} is not empty, and a restore overwrites nothing. Choose a new folder with --data and, on PostgreSQL, an empty database.`,
  );
}

/** Into an empty archive on either database. If it is cut short, that archive is still empty. */
export async function restoreArchive(
  backupDir: string,
  location: ArchiveLocation,
  onProgress?: (done: number, total: number) => void,
): Promise<CopyReport> {
  const backup = new FileStore(resolve(backupDir));
  const cataloguePath = await verifiedCataloguePath(backup);
  const storage = await openStorage(location);
  const { catalogue, store } = storage;
  try {
    await requireEmpty(catalogue.database, store.root);
    return await withCollectionPaused(storage, () =>
      withScratchCatalogue(store, cataloguePath, async (copy) => {
        const report = await copyStoredFiles(copy.database, backup, store, onProgress);
        await catalogue.write(async ({ database }) => {
          await requireEmpty(database, store.root);
          await copyCatalogue(copy.database, database);
        });
        return report;
      }),
    );
  } finally {
    await catalogue.close();
  }
}
