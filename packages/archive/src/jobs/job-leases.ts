import { randomUUID } from "node:crypto";
import type { Change } from "../catalogue/catalogue";
import type { JobRow } from "../catalogue/tables";
import { offerJobs } from "./offer-jobs";
import { isKnownDead, WORKER_HOST } from "./worker-identity";

export const LEASE_MS = 30_000;
const MAX_FAILURES = 3;
/** More, since a process can die through no fault of the job that it runs. */
const MAX_INTERRUPTIONS = 5;
const RETRY_DELAY_MS = 1000;
const OUTAGE_DELAY_MS = 3000;

export type LeasedJob = JobRow & { lease: string };

export type JobEnding =
  | { outcome: "done" }
  /** `refused`: the input is bad or the time is up, so another try is of no use. */
  | { outcome: "refused" | "threw" | "interrupted"; error: string }
  /** The worker is stopping, or the disk or the database is out. Not counted against the job. */
  | { outcome: "postponed"; error: string | null };

function stateAfter(job: JobRow, ending: JobEnding, nowMs: number): Partial<JobRow> {
  if (job.again) return { state: "held", attempts: 0, error: null, queuedMs: nowMs };
  if (ending.outcome === "done") return { state: "done", error: null, finishedMs: nowMs };
  const { outcome, error } = ending;
  if (outcome === "postponed") {
    const notBeforeMs = nowMs + (error ? OUTAGE_DELAY_MS : 0);
    return { state: "held", attempts: Math.max(0, job.attempts - 1), error, notBeforeMs };
  }
  const limit = { refused: 0, threw: MAX_FAILURES, interrupted: MAX_INTERRUPTIONS }[outcome];
  if (job.attempts >= limit) return { state: "failed", error, finishedMs: nowMs };
  const delayMs = outcome === "threw" ? RETRY_DELAY_MS * job.attempts : 0;
  return { state: "held", error, notBeforeMs: nowMs + delayMs };
}

/**
 * Ends an attempt, and stores its result in the same change. If the lease has passed to another
 * worker, or the job was deleted with its subject, nothing happens.
 */
export async function endJob(
  change: Change,
  { id, lease }: LeasedJob,
  storeResult: (change: Change) => Promise<JobEnding>,
): Promise<JobEnding | undefined> {
  const { database, nowMs } = change;
  const job = await database
    .selectFrom("jobs")
    .selectAll()
    .where("id", "=", id)
    .where("lease", "=", lease)
    .executeTakeFirst();
  if (!job) return undefined;
  const ending = await storeResult(change);
  const next = stateAfter(job, ending, nowMs);
  await database
    .updateTable("jobs")
    .set({ ...next, again: 0, lease: null, leaseEndMs: null, workerHost: null, workerPid: null })
    .where("id", "=", id)
    .execute();
  return ending;
}

async function recoverAbandonedJobs(change: Change): Promise<void> {
  const running = await change.database
    .selectFrom("jobs")
    .selectAll()
    .where("state", "=", "running")
    .$narrowType<{ lease: string; leaseEndMs: number }>()
    .execute();
  for (const job of running) {
    if (job.leaseEndMs > change.nowMs && !isKnownDead(job.workerHost, job.workerPid)) continue;
    const error = "The process that ran this job died. It may have run out of memory.";
    await endJob(change, job, async () => ({ outcome: "interrupted", error }));
  }
}

export async function leaseNextJob(
  change: Change,
  quietMs: number,
): Promise<LeasedJob | undefined> {
  const { database, queue, nowMs } = change;
  await recoverAbandonedJobs(change);
  await offerJobs(change, quietMs);
  for (let id = await queue.take(database); id !== undefined; id = await queue.take(database)) {
    const job = await database
      .updateTable("jobs")
      .set((row) => ({
        state: "running",
        attempts: row("attempts", "+", 1),
        startedMs: nowMs,
        lease: randomUUID(),
        leaseEndMs: nowMs + LEASE_MS,
        workerHost: WORKER_HOST,
        workerPid: process.pid,
      }))
      .where("id", "=", id)
      .where("state", "=", "offered")
      .returningAll()
      .$narrowType<{ lease: string }>()
      .executeTakeFirst();
    if (job) return job;
  }
  return undefined;
}

export async function renewLeases({ database, nowMs }: Change, leases: string[]): Promise<void> {
  await database
    .updateTable("jobs")
    .set({ leaseEndMs: nowMs + LEASE_MS })
    .where("state", "=", "running")
    .where("lease", "in", leases)
    .execute();
}
