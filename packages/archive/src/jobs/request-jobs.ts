import { type GpsSeconds, SECONDS_PER_DAY } from "@ionoscope/gnss";
import { sql } from "kysely";
import type { Change } from "../catalogue/catalogue";
import { inBatches } from "../catalogue/in-batches";
import type { JobRow } from "../catalogue/tables";
import { fingerprintOf } from "../store/hashes";

export type JobSubject =
  | { kind: "file"; fileId: string }
  | { kind: "station"; dayGps: GpsSeconds; stationCode: string }
  | { kind: "joint" | "kriging"; dayGps: GpsSeconds };

/** Files first; then the newest days, so that loading old years does not hold up today. */
function priorityOf(subject: JobSubject): number {
  if (subject.kind === "file") return 1e9;
  return 2 * (subject.dayGps / SECONDS_PER_DAY) + (subject.kind === "station" ? 0 : 1);
}

function newJob(networkId: string, subject: JobSubject, nowMs: number): JobRow {
  const { kind } = subject;
  const fileId = kind === "file" ? subject.fileId : null;
  const dayGps = kind === "file" ? null : subject.dayGps;
  const stationCode = kind === "station" ? subject.stationCode : null;
  return {
    id: fingerprintOf(networkId, kind, fileId, dayGps, stationCode),
    networkId,
    kind,
    fileId,
    dayGps,
    stationCode,
    state: "held",
    priority: priorityOf(subject),
    again: 0,
    attempts: 0,
    error: null,
    queuedMs: nowMs,
    notBeforeMs: nowMs,
    startedMs: null,
    finishedMs: null,
    lease: null,
    leaseEndMs: null,
    workerHost: null,
    workerPid: null,
  };
}

/**
 * Makes sure that each subject is looked at after this change. A job that has not started yet
 * serves any number of requests; one that runs will run once more. Returns how many jobs that is.
 */
export async function requestJobs(
  { database, nowMs }: Change,
  networkId: string,
  subjects: readonly JobSubject[],
): Promise<number> {
  const rows = subjects.map((subject) => newJob(networkId, subject, nowMs));
  const jobs = [...new Map(rows.map((job) => [job.id, job])).values()];
  const finished = sql`jobs.state in ('done', 'failed')`;
  for (const batch of inBatches(jobs)) {
    await database
      .insertInto("jobs")
      .values(batch)
      .onConflict((conflict) =>
        conflict.column("id").doUpdateSet({
          state: sql`case when ${finished} then 'held' else jobs.state end`,
          queuedMs: sql`case when ${finished} then excluded.queued_ms else jobs.queued_ms end`,
          again: sql`case when jobs.state = 'running' then 1 else 0 end`,
          attempts: 0,
          error: null,
          finishedMs: null,
          notBeforeMs: nowMs,
        }),
      )
      .execute();
  }
  return jobs.length;
}
