import { RequestError } from "../../graphql/request";
import { createStore } from "../../shell/store";
import { sendFile } from "./send-file";

export interface Upload {
  key: number;
  file: File;
  stage: "waiting" | "sending" | "stored" | "refused";
  sentBytes: number;
  /** From the time that it is sent. */
  network?: string;
  fileId?: string;
  error?: Error;
}

/** Leaves some of the browser's six connections to the page. */
const AT_ONCE = 3;
/** These pass by themselves, so the file keeps its turn. */
const PASSING_CODES = ["RATE_LIMITED", "BUSY"];
const RETRY_DELAY_MS = 5000;

/** The files given to the page since it was last cleared. */
export const uploads = createStore<Upload[]>(() => []);

let nextKey = 0;
let batch = new AbortController();

export const isPending = ({ stage }: Upload): boolean => stage === "waiting" || stage === "sending";

function update(key: number, changes: Partial<Upload>): void {
  uploads.set(uploads.get().map((one) => (one.key === key ? { ...one, ...changes } : one)));
}

export function addUploads(files: File[], limitBytes: number): void {
  const added = files.map((file): Upload => {
    const upload = { key: nextKey++, file, sentBytes: 0 };
    return file.size > limitBytes
      ? { ...upload, stage: "refused", error: new RequestError("LIMIT_EXCEEDED", "Too large") }
      : { ...upload, stage: "waiting" };
  });
  uploads.set([...uploads.get(), ...added]);
}

async function send({ key, file }: Upload, network: string, signal: AbortSignal): Promise<void> {
  update(key, { stage: "sending", network, sentBytes: 0 });
  try {
    const fileId = await sendFile(network, file, (sentBytes) => update(key, { sentBytes }), signal);
    update(key, { stage: "stored", fileId, sentBytes: file.size });
  } catch (error) {
    if (error instanceof RequestError && PASSING_CODES.includes(error.code)) {
      setTimeout(() => update(key, { stage: "waiting", sentBytes: 0 }), RETRY_DELAY_MS);
    } else update(key, { stage: "refused", sentBytes: 0, error: error as Error });
  }
}

/** Starts as many waiting files as there is room for. Call it whenever the queue has changed. */
export function advanceUploads(network: string): void {
  const inStage = (stage: Upload["stage"]): Upload[] =>
    uploads.get().filter((one) => one.stage === stage);
  const room = Math.max(0, AT_ONCE - inStage("sending").length);
  for (const upload of inStage("waiting").slice(0, room)) send(upload, network, batch.signal);
}

export function retryUpload(key: number): void {
  update(key, { stage: "waiting", error: undefined });
}

/** Stops what is being sent, and forgets the list. What the server has stored stays. */
export function clearUploads(): void {
  uploads.set([]);
  batch.abort();
  batch = new AbortController();
}
