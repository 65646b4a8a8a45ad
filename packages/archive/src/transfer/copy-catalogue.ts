import { sql } from "kysely";
import { type Database, type JobRow, TABLE_KEYS, type Tables } from "../catalogue/tables";

/** These describe one installation's present, not the archive's content. */
const NOT_COPIED: (keyof Tables)[] = ["archiveFacts", "events", "unusedFiles"];
const ROWS_AT_A_TIME = 500;

type Row = Record<string, unknown>;

/** No worker and no queue of the copy knows of the jobs that were under way. */
function atRest(job: JobRow): JobRow {
  if (job.state !== "running" && job.state !== "offered") return job;
  const unleased = { lease: null, leaseEndMs: null, workerHost: null, workerPid: null };
  return { ...job, ...unleased, state: "held", again: 0, attempts: 0 };
}

/** Between any two engines. Both sides are in a transaction and in the present format. */
export async function copyCatalogue(source: Database, target: Database): Promise<void> {
  for (const table of Object.keys(TABLE_KEYS) as (keyof Tables)[]) {
    if (NOT_COPIED.includes(table)) continue;
    const keys: string[] = TABLE_KEYS[table];
    const keyList = sql.join(keys.map((key) => sql.ref(key)));
    let beyondLast = sql`1 = 1`;
    for (;;) {
      const { rows } = await sql<Row>`select * from ${sql.table(table)} where ${beyondLast}
        order by ${keyList} limit ${ROWS_AT_A_TIME}`.execute(source);
      const last = rows.at(-1);
      if (!last) break;
      const values = table === "jobs" ? (rows as unknown as JobRow[]).map(atRest) : rows;
      await target.insertInto(table).values(values).execute();
      beyondLast = sql`(${keyList}) > (${sql.join(keys.map((key) => last[key]))})`;
    }
  }
}
