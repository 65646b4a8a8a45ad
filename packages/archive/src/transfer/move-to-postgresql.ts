import { existsSync } from "node:fs";
import { rename } from "node:fs/promises";
import { join } from "node:path";
import type { ArchiveLocation } from "../archive";
import { unusableArchiveError } from "../archive-error";
import type { Catalogue } from "../catalogue/catalogue";
import { readFact, writeFact } from "../catalogue/facts";
import { migrateCatalogue, STORAGE_FORMAT } from "../catalogue/migrate-catalogue";
import type { Database } from "../catalogue/tables";
import { connectCatalogue, requireArchive, SQLITE_FILE } from "../open-storage";
import { writeMarker } from "../store/folder-marker";
import { copyCatalogue } from "./copy-catalogue";

function fill(target: Catalogue, source: Database, id: string): Promise<void> {
  return target.write(async ({ database }) => {
    if ((await target.isInitialised(database)) && (await readFact(database, "id")) !== id) {
      throw unusableArchiveError("The database holds another archive already. Use an empty one.");
    }
    await migrateCatalogue(database, "postgresql");
    await writeFact(database, "id", id);
    // What is there is from a move that was cut short before it had switched the folder over.
    await database.deleteFrom("networks").execute();
    await copyCatalogue(source, database);
  });
}

/** Moves the catalogue; the files stay where they are. Returns the path of the old catalogue. */
export async function moveToPostgresql(location: Required<ArchiveLocation>): Promise<string> {
  const { dataDir } = location;
  const { id, catalogue: engine } = await requireArchive(dataDir);
  const path = join(dataDir, SQLITE_FILE);
  if (engine !== "sqlite" || !existsSync(path)) {
    throw unusableArchiveError(`The archive in ${dataDir} has no SQLite catalogue to move.`);
  }
  const { isOpenElsewhere, openSqlite } = await import("../catalogue/open-sqlite");
  if (isOpenElsewhere(path)) {
    throw unusableArchiveError(
      `Another process is using the archive in ${dataDir}. Stop it first.`,
    );
  }
  const target = await connectCatalogue(location);
  try {
    const source = await openSqlite(path, "delete");
    // The lock keeps out a process that starts now, until the marker turns it away.
    await source
      .write(async ({ database }) => {
        await migrateCatalogue(database, "sqlite");
        await fill(target, database, id);
        await writeMarker(dataDir, { format: STORAGE_FORMAT, id, catalogue: "postgresql" });
      })
      .finally(() => source.close());
  } finally {
    await target.close();
  }
  await rename(path, `${path}.moved`);
  return `${path}.moved`;
}
