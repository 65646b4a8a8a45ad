import { Migrator } from "kysely";
import { unusableArchiveError } from "../archive-error";
import type { Engine } from "./catalogue";
import { writeFact } from "./facts";
import { format1 } from "./migrations/format-1";
import type { Database } from "./tables";

/** One for each storage format, oldest first. */
const MIGRATIONS = [format1];

export const STORAGE_FORMAT = MIGRATIONS.length;

export function refuseNewerFormat(format: number, what: string): void {
  if (format <= STORAGE_FORMAT) return;
  throw unusableArchiveError(
    `${what} is in storage format ${format}, and this release reads formats up to ${STORAGE_FORMAT}. Upgrade Ionoscope. Nothing was changed.`,
  );
}

/** Runs inside the caller's transaction, so that it happens wholly, and once. */
export async function migrateCatalogue(database: Database, engine: Engine): Promise<void> {
  const migrations = Object.fromEntries(
    MIGRATIONS.map((migration, index) => [String(index + 1).padStart(4, "0"), migration(engine)]),
  );
  const { error } = await new Migrator({
    db: database,
    provider: { getMigrations: async () => migrations },
    disableTransactions: true,
  }).migrateToLatest();
  if (error) throw error;
  await writeFact(database, "format", String(STORAGE_FORMAT));
}
