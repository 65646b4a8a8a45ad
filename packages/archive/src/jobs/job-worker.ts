import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { formatGpsDate, InputError } from "@ionoscope/gnss";
import type { BackgroundWork, WorkOptions } from "../archive";
import { ArchiveError } from "../archive-error";
import type { Storage } from "../open-storage";
import { repeat } from "../repeat";
import { storableText } from "../storable-text";
import type { JobHandlers, StoreResult } from "./job-handler";
import {
  endJob,
  type JobEnding,
  LEASE_MS,
  type LeasedJob,
  leaseNextJob,
  renewLeases,
} from "./job-leases";
import { TIME_LIMITS_SECONDS, TimeLimitError, withTimeLimit } from "./time-limit";

const POLL_MS = 250;
const OUTAGE_POLL_MS = 1000;

export interface JobWorkerOptions extends WorkOptions {
  handlers: JobHandlers;
  /** How long a day must go without a new request before it is built. */
  quietMs: number;
  /** Hears of faults of the disk or the database. The worker itself keeps trying. */
  onOutage(error: unknown): void;
}

/** Leases jobs and runs them, a few at a time, until stopped. */
export class JobWorker implements BackgroundWork {
  private readonly storage: Storage;
  private readonly options: JobWorkerOptions;
  private readonly running = new Map<string, Promise<void>>();
  private readonly stopping = new AbortController();
  private readonly heartbeat: BackgroundWork;
  private readonly loop: Promise<void>;
  private alarm = new AbortController();

  constructor(storage: Storage, options: JobWorkerOptions) {
    this.storage = storage;
    this.options = options;
    setMaxListeners(0, this.stopping.signal);
    this.heartbeat = repeat(
      async () => {
        const leases = [...this.running.keys()];
        if (leases.length > 0)
          await storage.catalogue.write((change) => renewLeases(change, leases));
        return LEASE_MS / 6;
      },
      () => OUTAGE_POLL_MS,
    );
    this.loop = this.keepBusy();
  }

  /** Jobs that are under way go back to the queue. */
  async stop(): Promise<void> {
    this.stopping.abort();
    this.alarm.abort();
    await this.loop;
    await Promise.all(this.running.values());
    await this.heartbeat.stop();
  }

  private async keepBusy(): Promise<void> {
    const concurrency = this.options.concurrency ?? this.options.runner.threads;
    while (!this.stopping.signal.aborted) {
      this.alarm = new AbortController();
      let pauseMs = POLL_MS;
      try {
        const job = this.running.size < concurrency ? await this.lease() : undefined;
        if (job) {
          const attempt = this.run(job).finally(() => {
            this.running.delete(job.lease);
            this.alarm.abort();
          });
          this.running.set(job.lease, attempt);
          continue;
        }
      } catch (error) {
        this.options.onOutage(error);
        pauseMs = OUTAGE_POLL_MS;
      }
      await sleep(pauseMs, undefined, { signal: this.alarm.signal }).catch(() => {});
    }
  }

  private async lease(): Promise<LeasedJob | undefined> {
    const { catalogue } = this.storage;
    // An idle worker only reads.
    const unfinished = await catalogue.database
      .selectFrom("jobs")
      .select("id")
      .where("state", "in", ["held", "offered", "running"])
      .limit(1)
      .executeTakeFirst();
    return unfinished && catalogue.write((change) => leaseNextJob(change, this.options.quietMs));
  }

  private async run(job: LeasedJob): Promise<void> {
    const { handlers, runner, beforeRefit, logger } = this.options;
    const { kind } = job;
    const fields = {
      job: job.id,
      network: job.networkId,
      kind,
      file: job.fileId ?? undefined,
      station: job.stationCode ?? undefined,
      day: job.dayGps === null ? undefined : formatGpsDate(job.dayGps),
    };
    const stopping = this.stopping.signal;
    const startMs = performance.now();
    try {
      const storeResult = await withTimeLimit(TIME_LIMITS_SECONDS[kind], stopping, (signal) =>
        handlers[kind]({ ...this.storage, runner, beforeRefit, signal }, job),
      );
      const ending = await this.end(job, storeResult);
      const durationMs = Math.round(performance.now() - startMs);
      if (ending?.outcome === "done") logger?.info({ ...fields, durationMs }, "job done");
      else if (ending) logger?.warn({ ...fields, reason: ending.error }, "job failed");
    } catch (error) {
      const ending = this.endingFor(error);
      if (ending.outcome !== "postponed") logger?.warn({ ...fields, err: error }, "job failed");
      else if (!stopping.aborted) this.options.onOutage(error);
      // If this fails too, the lease runs out and the job is taken up again.
      await this.end(job, async () => ending).catch(this.options.onOutage);
    }
  }

  /** A restart of the database must not cost a result that took minutes. */
  private async end(job: LeasedJob, storeResult: StoreResult): Promise<JobEnding | undefined> {
    const deadlineMs = Date.now() + LEASE_MS;
    for (;;) {
      try {
        return await this.storage.catalogue.write((change) => endJob(change, job, storeResult));
      } catch (error) {
        const mayPass = error instanceof ArchiveError && error.code === "DATABASE_UNAVAILABLE";
        if (!mayPass || this.stopping.signal.aborted || Date.now() > deadlineMs) throw error;
        await sleep(OUTAGE_POLL_MS);
      }
    }
  }

  private endingFor(error: unknown): JobEnding & { error: string | null } {
    if (this.stopping.signal.aborted) return { outcome: "postponed", error: null };
    const message = error instanceof Error ? error.message : String(error);
    const text = storableText(message.replaceAll(this.storage.store.root, "<data>")).slice(0, 2000);
    if (error instanceof ArchiveError) return { outcome: "postponed", error: text };
    const isFinal = error instanceof InputError || error instanceof TimeLimitError;
    return { outcome: isFinal ? "refused" : "threw", error: text };
  }
}
