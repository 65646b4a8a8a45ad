import { randomUUID } from "node:crypto";
import { chmod, copyFile, mkdir, rm } from "node:fs/promises";
import { join } from "node:path";
import type { Catalogue } from "../catalogue/catalogue";
import { migrateCatalogue } from "../catalogue/migrate-catalogue";
import { translateDiskError } from "../store/durable-files";
import type { FileStore } from "../store/file-store";

/** A SQLite catalogue in the present format that is deleted afterwards: empty, or from a file. */
export async function withScratchCatalogue<Result>(
  store: FileStore,
  originalPath: string | undefined,
  use: (catalogue: Catalogue, path: string) => Promise<Result>,
): Promise<Result> {
  const { openSqlite } = await import("../catalogue/open-sqlite");
  const path = join(store.incoming, randomUUID());
  let catalogue: Catalogue | undefined;
  try {
    await mkdir(store.incoming, { recursive: true });
    if (originalPath) await copyFile(originalPath, path).then(() => chmod(path, 0o600));
    catalogue = await openSqlite(path, "delete");
    await catalogue.write(({ database }) => migrateCatalogue(database, "sqlite"));
    return await use(catalogue, path);
  } catch (error) {
    throw translateDiskError(error);
  } finally {
    await catalogue?.close();
    await rm(path, { force: true }).catch(() => {});
  }
}
