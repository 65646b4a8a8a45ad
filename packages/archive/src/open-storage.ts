import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import { join, resolve } from "node:path";
import type { ArchiveLocation } from "./archive";
import { errorCodeOf, storageFullError, unusableArchiveError } from "./archive-error";
import type { Catalogue, Change, Engine } from "./catalogue/catalogue";
import { readFact, writeFact } from "./catalogue/facts";
import { migrateCatalogue, refuseNewerFormat, STORAGE_FORMAT } from "./catalogue/migrate-catalogue";
import { FileStore } from "./store/file-store";
import { type FolderMarker, readMarker, writeMarker } from "./store/folder-marker";

export const SQLITE_FILE = "catalogue.sqlite";

/** The two halves of an archive. */
export interface Storage {
  catalogue: Catalogue;
  store: FileStore;
}

export async function createFolder(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true }).catch((error: unknown) => {
    if (errorCodeOf(error) === "ENOSPC") throw storageFullError(error);
    throw unusableArchiveError(`The folder ${folder} cannot be created (${errorCodeOf(error)}).`);
  });
}

/** Loads only the driver that is needed. */
export async function connectCatalogue(location: ArchiveLocation): Promise<Catalogue> {
  if (location.databaseUrl) {
    return (await import("./catalogue/open-postgresql")).openPostgresql(location.databaseUrl);
  }
  const { openSqlite } = await import("./catalogue/open-sqlite");
  return openSqlite(join(location.dataDir, SQLITE_FILE), "wal");
}

function refuseOtherEngine(marker: FolderMarker | undefined, engine: Engine, folder: string): void {
  if (marker === undefined || marker.catalogue === engine) return;
  const reasons: Record<FolderMarker["catalogue"], string> = {
    postgresql: "keeps its catalogue in PostgreSQL. Set DATABASE_URL.",
    sqlite:
      "keeps its catalogue in SQLite. Unset DATABASE_URL, or move it with `ionoscope migrate`.",
    backup: "is a backup. Make an archive from it with `ionoscope restore`.",
  };
  throw unusableArchiveError(`The archive in ${folder} ${reasons[marker.catalogue]}`);
}

async function prepare({ database }: Change, catalogue: Catalogue, folder: string): Promise<void> {
  // Read again under the lock: another process may have been first.
  const marker = await readMarker(folder);
  refuseOtherEngine(marker, catalogue.engine, folder);
  const initialised = await catalogue.isInitialised(database);
  const format = initialised ? Number(await readFact(database, "format")) : 0;
  refuseNewerFormat(format, "The archive's catalogue");
  if (initialised && (await readFact(database, "id")) !== marker?.id) {
    throw unusableArchiveError(
      `${folder} is not the data folder of this catalogue. Give every process the same folder with --data; a new archive needs an empty database.`,
    );
  }
  if (!initialised && existsSync(join(folder, "originals"))) {
    throw unusableArchiveError(
      `${folder} holds files, but its catalogue is missing or empty. Check DATABASE_URL, restore a backup, or ingest ${join(folder, "originals")} into a new archive.`,
    );
  }
  const id = marker?.id ?? randomUUID();
  if (format < STORAGE_FORMAT) {
    await migrateCatalogue(database, catalogue.engine);
    await writeFact(database, "id", id);
  }
  if (marker?.format !== STORAGE_FORMAT) {
    await writeMarker(folder, { format: STORAGE_FORMAT, id, catalogue: catalogue.engine });
  }
}

/** Creates an archive where there is none, and brings an older one up to the present format. */
export async function openStorage(location: ArchiveLocation): Promise<Storage> {
  const folder = resolve(location.dataDir);
  await createFolder(folder);
  const engine = location.databaseUrl ? "postgresql" : "sqlite";
  refuseOtherEngine(await readMarker(folder), engine, folder);
  const catalogue = await connectCatalogue(location);
  try {
    await catalogue.write((change) => prepare(change, catalogue, folder));
  } catch (error) {
    await catalogue.close();
    throw error;
  }
  return { catalogue, store: new FileStore(folder) };
}

/** For commands that make no sense on an archive that they have only just created. */
export async function requireArchive(dataDir: string): Promise<FolderMarker> {
  const marker = await readMarker(dataDir);
  if (marker) return marker;
  throw unusableArchiveError(
    `There is no archive in ${resolve(dataDir)}. Name its folder with --data.`,
  );
}
