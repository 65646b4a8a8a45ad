import { SECONDS_PER_DAY } from "@ionoscope/gnss";
import { type SqlBool, sql } from "kysely";
import type { Change } from "../catalogue/catalogue";

/** After this, a job stops waiting for the work before it: files may never cease to come. */
const PATIENCE_MS = 10 * 60_000;
const JOBS_AT_A_TIME = 200;

/**
 * Puts into the queue the jobs whose inputs have come to rest. A station's day waits until its
 * network's files are read; a joint fit waits for the stations of its day and the two beside it.
 * This is what makes a burst of files one round of work.
 */
export async function offerJobs(
  { database, queue, nowMs }: Change,
  quietMs: number,
): Promise<void> {
  const first = await database
    .selectFrom("jobs")
    .select("kind")
    .where("state", "=", "offered")
    .orderBy("priority", "desc")
    .limit(1)
    .executeTakeFirst();
  // Nothing goes before a file, and a long backlog is not worth searching for each of them.
  if (first?.kind === "file") return;

  const earlier = sql`select 1 from jobs earlier
    where earlier.network_id = jobs.network_id
      and earlier.state in ('held', 'offered', 'running')`;
  const atRest = sql`jobs.not_before_ms <= ${nowMs - quietMs}
    and not exists (${earlier} and earlier.kind = 'file')
    and (jobs.kind = 'station' or not exists (${earlier} and earlier.kind = 'station'
      and earlier.day_gps between jobs.day_gps - ${SECONDS_PER_DAY} and jobs.day_gps + ${SECONDS_PER_DAY}))`;
  const jobs = await database
    .selectFrom("jobs")
    .select(["id", "priority"])
    .where("state", "=", "held")
    .where("notBeforeMs", "<=", nowMs)
    .where(
      sql<SqlBool>`(jobs.kind = 'file' or jobs.queued_ms < ${nowMs - PATIENCE_MS} or (${atRest}))`,
    )
    .orderBy("priority", "desc")
    .limit(JOBS_AT_A_TIME)
    .execute();
  if (jobs.length === 0) return;
  const ids = jobs.map((job) => job.id);
  await database.updateTable("jobs").set({ state: "offered" }).where("id", "in", ids).execute();
  await queue.offer(database, jobs);
}
