import { createReadStream } from "node:fs";
import { InputError } from "@ionoscope/gnss";
import { errorCodeOf } from "../archive-error";
import type { Change } from "../catalogue/catalogue";
import { requestJobs } from "../jobs/request-jobs";
import { requireNetwork } from "../networks/read-networks";
import type { Storage } from "../open-storage";
import { storableText } from "../storable-text";
import type { StoredFile } from "../store/file-store";
import { fingerprintOf } from "../store/hashes";
import { keepFiles } from "../store/keep-files";
import type { FileRecord, NewFile } from "./file-record";
import { getFiles } from "./read-files";

const MAX_NAME_LENGTH = 255;

function labelOf(name: string): string {
  const last = name.split(/[/\\]/).findLast((segment) => segment.trim() !== "") ?? "unnamed";
  return storableText(last.slice(-MAX_NAME_LENGTH)).trim() || "unnamed";
}

/** Opens the file only when it is read, so that a long list holds one file open at a time. */
async function* chunksOfFile(path: string, name: string): AsyncIterable<Uint8Array> {
  try {
    yield* createReadStream(path, { highWaterMark: 2 ** 20 });
  } catch (error) {
    const reason = `The file cannot be read (${errorCodeOf(error)}).`;
    throw new InputError("UNREADABLE", reason, { file: name });
  }
}

async function* chunksOf(file: NewFile, name: string): AsyncIterable<Uint8Array> {
  if ("path" in file) return yield* chunksOfFile(file.path, name);
  const { stream, maxBytes = Number.POSITIVE_INFINITY } = file;
  let sizeBytes = 0;
  for await (const chunk of stream) {
    sizeBytes += chunk.length;
    if (sizeBytes > maxBytes) {
      const reason = `The file is larger than the limit of ${maxBytes} bytes.`;
      throw new InputError("LIMIT_EXCEEDED", reason, { file: name });
    }
    yield chunk;
  }
}

export type ReceivedFile = StoredFile & { name: string };

/** The first half of adding a file: its bytes are on disk, but the catalogue does not know. */
export async function receiveFile({ store }: Storage, file: NewFile): Promise<ReceivedFile> {
  const name = labelOf(file.name);
  return { name, ...(await store.put("originals", chunksOf(file, name))) };
}

/** A file that is there already is queued again too: that finishes a run that was cut short. */
export async function recordFiles(
  change: Change,
  { store }: Storage,
  networkId: string,
  received: readonly ReceivedFile[],
): Promise<string[]> {
  const { database, nowMs } = change;
  await requireNetwork(database, networkId);
  const hashes = received.map((file) => file.hash);
  await keepFiles(change, store, "originals", hashes);
  const latest = await database
    .selectFrom("files")
    .select(({ fn }) => fn.max<number | null>("sequence").as("sequence"))
    .executeTakeFirstOrThrow();
  const ids: string[] = [];
  for (const { name, hash: sha256, sizeBytes } of received) {
    const id = fingerprintOf(networkId, name, sha256);
    const arrival = { sequence: (latest.sequence ?? 0) + ids.push(id), addedMs: nowMs };
    // Adding it again also brings back a station that was deleted from it.
    const { numDeletedRows } = await database
      .deleteFrom("parts")
      .where("fileId", "=", id)
      .where("kind", "=", "observation")
      .where("stationCode", "is", null)
      .executeTakeFirstOrThrow();
    const unread = { reading: "pending", warningsJson: "[]", problemsJson: "[]" } as const;
    await database
      .insertInto("files")
      .values({ id, networkId, name, sha256, sizeBytes, ...arrival, ...unread })
      .onConflict((conflict) =>
        conflict.column("id").doUpdateSet(numDeletedRows ? { ...arrival, ...unread } : arrival),
      )
      .execute();
  }
  const subjects = ids.map((fileId) => ({ kind: "file" as const, fileId }));
  await requestJobs(change, networkId, subjects);
  return ids;
}

export async function addFiles(
  storage: Storage,
  networkId: string,
  files: readonly NewFile[],
): Promise<FileRecord[]> {
  await requireNetwork(storage.catalogue.database, networkId);
  const received: ReceivedFile[] = [];
  for (const file of files) received.push(await receiveFile(storage, file));
  return storage.catalogue.write(async (change) => {
    const ids = await recordFiles(change, storage, networkId, received);
    return (await getFiles(change.database, ids)).filter((file) => file !== undefined);
  });
}
