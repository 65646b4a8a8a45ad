import type { Change } from "../catalogue/catalogue";
import { inBatches } from "../catalogue/in-batches";
import type { FileStore, StoreArea } from "./file-store";

/**
 * Belongs in every change that makes the catalogue point at stored files. The collector deletes
 * under the same lock, so the catalogue can never come to point at a file that is gone.
 */
export async function keepFiles(
  { database }: Change,
  store: FileStore,
  area: StoreArea,
  hashes: readonly string[],
): Promise<void> {
  for (const batch of inBatches([...new Set(hashes)])) {
    const present = await Promise.all(batch.map((hash) => store.has(area, hash)));
    if (present.includes(false)) throw new Error("A stored file vanished before it was recorded.");
    await database
      .deleteFrom("unusedFiles")
      .where("area", "=", area)
      .where("hash", "in", batch)
      .execute();
  }
}
