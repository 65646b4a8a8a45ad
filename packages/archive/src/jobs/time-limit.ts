import { SECONDS_PER_HOUR } from "@ionoscope/gnss";
import type { JobKind } from "./job-record";

/** Far above any real job. A fit of all stations takes seconds for each, and there may be 1,000. */
export const TIME_LIMITS_SECONDS: Record<JobKind, number> = {
  file: SECONDS_PER_HOUR,
  station: SECONDS_PER_HOUR,
  joint: 6 * SECONDS_PER_HOUR,
  kriging: 6 * SECONDS_PER_HOUR,
};

export class TimeLimitError extends Error {
  override readonly name = "TimeLimitError";

  constructor(limitSeconds: number) {
    super(`The job was stopped at its time limit of ${limitSeconds / SECONDS_PER_HOUR} h.`);
  }
}

/**
 * The signal that `work` gets follows `stopping`, and is also aborted at the limit, which ends a
 * task's thread. Work that is stuck elsewhere, as on a dead file server, is not waited for.
 */
export async function withTimeLimit<Result>(
  limitSeconds: number,
  stopping: AbortSignal,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  stopping.throwIfAborted();
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  stopping.addEventListener("abort", abort);
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise<Result>((resolve, reject) => {
      timer = setTimeout(() => {
        reject(new TimeLimitError(limitSeconds));
        abort();
      }, limitSeconds * 1000);
      work(controller.signal).then(resolve, reject);
    });
  } finally {
    clearTimeout(timer);
    stopping.removeEventListener("abort", abort);
  }
}
