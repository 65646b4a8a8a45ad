import { setTimeout as sleep } from "node:timers/promises";
import type { BackgroundWork, ProcessOptions, WorkOptions } from "../archive";
import { ArchiveError } from "../archive-error";
import type { Storage } from "../open-storage";
import { runFileJob } from "../processing/run-file-job";
import { runJointJob, runKrigingJob } from "../processing/run-network-jobs";
import { runStationJob } from "../processing/run-station-job";
import { repeat } from "../repeat";
import { checkRetentionDays } from "../upkeep/apply-retention";
import { runUpkeep } from "../upkeep/run-upkeep";
import type { JobHandlers } from "./job-handler";
import { JobWorker } from "./job-worker";
import { countJobs } from "./read-jobs";

const handlers: JobHandlers = {
  file: runFileJob,
  station: runStationJob,
  joint: runJointJob,
  kriging: runKrigingJob,
};

/** Uploads come one after another; this lets the next arrive before the day is built. */
const QUIET_MS = 750;
const UPKEEP_PAUSE_MS = 5 * 60_000;
const PROGRESS_PAUSE_MS = 100;
const LONGEST_OUTAGE_MS = 60_000;

export function startWorker(storage: Storage, options: WorkOptions): BackgroundWork {
  const { logger, retentionDays } = options;
  checkRetentionDays(retentionDays);
  let lastWarningMs = 0;
  const onOutage = (error: unknown): void => {
    if (Date.now() - lastWarningMs < 10_000) return;
    lastWarningMs = Date.now();
    logger?.warn({ err: error }, "the archive is not available; jobs wait");
  };
  const worker = new JobWorker(storage, { ...options, handlers, quietMs: QUIET_MS, onOutage });
  const upkeep = repeat(
    (signal) => runUpkeep(storage, options, signal).then(() => UPKEEP_PAUSE_MS),
    (error) => {
      logger?.warn({ err: error }, "upkeep failed");
      return UPKEEP_PAUSE_MS;
    },
  );
  return {
    async stop(): Promise<void> {
      await Promise.all([worker.stop(), upkeep.stop()]);
    },
  };
}

/** Someone is waiting, so only a short loss of the database is sat out. */
export async function processPending(
  storage: Storage,
  networkId: string,
  options: ProcessOptions,
  signal: AbortSignal,
): Promise<void> {
  checkRetentionDays(options.retentionDays);
  let fault: unknown;
  let outage = { firstMs: 0, lastMs: 0 };
  const onOutage = (error: unknown): undefined => {
    const lastMs = Date.now();
    const continues = lastMs - outage.lastMs < LONGEST_OUTAGE_MS;
    outage = { firstMs: continues ? outage.firstMs : lastMs, lastMs };
    const mayPass = error instanceof ArchiveError && error.code === "DATABASE_UNAVAILABLE";
    if (!mayPass || lastMs - outage.firstMs > LONGEST_OUTAGE_MS) fault ??= error;
  };
  const worker = new JobWorker(storage, { ...options, handlers, quietMs: 0, onOutage });
  try {
    for (;;) {
      const counts = await countJobs(storage.catalogue.database, networkId).catch(onOutage);
      if (fault) throw fault;
      if (counts) options.onProgress?.(counts);
      if (counts?.queued === 0 && counts.running === 0) break;
      await sleep(PROGRESS_PAUSE_MS, undefined, { signal });
    }
  } finally {
    await worker.stop();
  }
  await runUpkeep(storage, options, signal);
}
