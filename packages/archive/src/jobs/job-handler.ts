import type { WorkOptions } from "../archive";
import type { Change } from "../catalogue/catalogue";
import type { JobRow } from "../catalogue/tables";
import type { Storage } from "../open-storage";
import type { JobEnding } from "./job-leases";
import type { JobKind } from "./job-record";

export interface JobContext extends Storage, Pick<WorkOptions, "runner" | "beforeRefit"> {
  signal: AbortSignal;
}

export type StoreResult = (change: Change) => Promise<JobEnding>;

/**
 * Does the slow work with no lock held and changes nothing that anyone can see. The function that
 * it returns makes the whole result visible in one transaction, so a crash leaves no half of it.
 */
export type JobHandler = (context: JobContext, job: JobRow) => Promise<StoreResult>;

export type JobHandlers = Record<JobKind, JobHandler>;
