import { sql } from "kysely";
import type { Database } from "./tables";

/** Kysely's own transactions can neither `begin immediate` nor hold its migrator. */
export function inTransaction<Result>(
  pool: Database,
  begin: string,
  work: (database: Database) => Promise<Result>,
): Promise<Result> {
  return pool.connection().execute(async (database) => {
    await sql.raw(begin).execute(database);
    try {
      const result = await work(database);
      await sql`commit`.execute(database);
      return result;
    } catch (error) {
      // A full disk or a lost connection has ended the transaction already.
      await sql`rollback`.execute(database).catch(() => {});
      throw error;
    }
  });
}
