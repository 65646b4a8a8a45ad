import { sql } from "kysely";
import type { Database } from "../catalogue/tables";

const REFERENCES = {
  originals: { table: "files", column: "sha256" },
  tracks: { table: "station_days", column: "tracks_hash" },
  models: { table: "fits", column: "file_hash" },
};

export type ContentArea = keyof typeof REFERENCES;
export const CONTENT_AREAS = Object.keys(REFERENCES) as ContentArea[];

/** The hashes that start with `prefix` and that the catalogue points at. */
export async function usedHashes(
  database: Database,
  area: ContentArea,
  prefix: string,
): Promise<Set<string>> {
  const column = sql.ref(REFERENCES[area].column);
  const { rows } = await sql<{ hash: string }>`
    select distinct ${column} as hash from ${sql.table(REFERENCES[area].table)}
    where ${column} >= ${prefix} and ${column} < ${`${prefix}g`}`.execute(database);
  return new Set(rows.map((row) => row.hash));
}

export async function countUsedFiles(database: Database): Promise<number> {
  const counts = Object.values(REFERENCES).map(
    ({ table, column }) =>
      sql`(select count(distinct ${sql.ref(column)}) from ${sql.table(table)})`,
  );
  const query = sql<{ total: number }>`select ${sql.join(counts, sql` + `)} as total`;
  return Number((await query.execute(database)).rows[0].total);
}
