import { stat } from "node:fs/promises";
import type { Change } from "../catalogue/catalogue";
import { readFact, writeFact } from "../catalogue/facts";
import { inBatches } from "../catalogue/in-batches";
import type { Storage } from "../open-storage";
import { repeat } from "../repeat";
import type { FileStore } from "../store/file-store";
import { CONTENT_AREAS, type ContentArea, usedHashes } from "../store/used-hashes";

/** Longer than any query that holds a reference, and than any job between writing and recording. */
export const GRACE_MS = 3_600_000;

async function markOrRemove(
  { database, nowMs }: Change,
  store: FileStore,
  area: ContentArea,
  prefix: string,
  candidates: string[],
): Promise<number> {
  if (Number(await readFact(database, "collectionPausedUntilMs")) > nowMs) return 0;
  const used = await usedHashes(database, area, prefix);
  const unused = candidates.filter((hash) => !used.has(hash));
  if (unused.length === 0) return 0;
  await database
    .insertInto("unusedFiles")
    .values(unused.map((hash) => ({ area, hash, sinceMs: nowMs })))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  const due = await database
    .deleteFrom("unusedFiles")
    .where("area", "=", area)
    .where("hash", "in", unused)
    .where("sinceMs", "<=", nowMs - GRACE_MS)
    .returning("hash")
    .execute();
  let removed = 0;
  for (const { hash } of due) {
    // A file that was written again a moment ago is about to be recorded.
    const status = await stat(store.pathOf(area, hash)).catch(() => undefined);
    if (!status || status.mtimeMs > nowMs - GRACE_MS) continue;
    await store.remove(area, hash);
    removed++;
  }
  return removed;
}

/** One pass marks the files that nothing points at; a pass an hour later deletes them. */
export async function collectUnusedFiles(
  { catalogue, store }: Storage,
  signal: AbortSignal,
): Promise<number> {
  let removed = 0;
  for (const area of CONTENT_AREAS) {
    for await (const { prefix, hashes } of store.list(area)) {
      if (signal.aborted) return removed;
      const used = await usedHashes(catalogue.database, area, prefix);
      const candidates = hashes.filter((hash) => !used.has(hash));
      for (const batch of inBatches(candidates, 100)) {
        removed += await catalogue.write((change) =>
          markOrRemove(change, store, area, prefix, batch),
        );
      }
    }
  }
  await store.removeAbandoned(Date.now() - GRACE_MS);
  return removed;
}

/** For a copy, which may take longer than the grace. The pause lapses if this process dies. */
export async function withCollectionPaused<Result>(
  { catalogue }: Storage,
  work: () => Promise<Result>,
): Promise<Result> {
  // A full disk cannot record the pause, and is no reason to go without a backup.
  const pauseFor = (durationMs: number): Promise<void> =>
    catalogue
      .write(({ database, nowMs }) =>
        writeFact(database, "collectionPausedUntilMs", String(nowMs + durationMs)),
      )
      .catch(() => {});
  const renewal = repeat(
    () => pauseFor(GRACE_MS).then(() => 60_000),
    () => 60_000,
  );
  try {
    return await work();
  } finally {
    await renewal.stop();
    await pauseFor(0);
  }
}
