import { once } from "node:events";
import { PassThrough, type Readable } from "node:stream";
import { parentPort, Worker, workerData } from "node:worker_threads";
import pLimit from "p-limit";
import { ApiError } from "../graphql/api-error";
import type { ExportPlan } from "./plan-export";

const MAX_RUNNING = 2;
const MAX_WAITING = 16;
/** A client that reads nothing for this long gives up its thread. */
const MAX_STALL_MS = 60_000;

/** The worker's side: it sends one chunk, or null at the end, each time that it is asked. */
export function answerWithChunks(
  write: (plan: ExportPlan) => AsyncIterable<string | Uint8Array>,
): void {
  const chunks = write(workerData)[Symbol.asyncIterator]();
  parentPort?.on("message", async () => {
    const { done, value } = await chunks.next();
    parentPort?.postMessage(done ? null : value);
  });
}

/** Each export has a thread to itself, so that a long or slow download holds up no query. */
export class ExportThreads {
  private readonly limit = pLimit(MAX_RUNNING);

  constructor(private readonly workerUrl: URL) {}

  /** Computed only as fast as it is read. Destroying the stream ends the work. */
  open(plan: ExportPlan): Readable {
    if (this.limit.pendingCount >= MAX_WAITING) {
      throw new ApiError("BUSY", "Too many exports are waiting. Try again in a minute.");
    }
    const stream = new PassThrough({ highWaterMark: 2 ** 18 });
    this.limit(() => this.fill(stream, plan)).catch((error) => stream.destroy(error));
    return stream;
  }

  private async fill(stream: PassThrough, plan: ExportPlan): Promise<void> {
    if (stream.destroyed) return;
    const closed = new AbortController();
    stream.once("close", () => closed.abort());
    const worker = new Worker(this.workerUrl, { workerData: plan });
    worker.on("error", (error) => stream.destroy(error));
    try {
      for (;;) {
        worker.postMessage("next");
        const [chunk] = await once(worker, "message", { signal: closed.signal });
        if (chunk === null) break;
        if (stream.write(chunk)) continue;
        const stall = setTimeout(() => stream.destroy(), MAX_STALL_MS);
        await once(stream, "drain", { signal: closed.signal }).finally(() => clearTimeout(stall));
      }
      stream.end();
    } finally {
      await worker.terminate();
    }
  }
}
