import type { WorkOptions } from "../archive";
import type { Change } from "../catalogue/catalogue";
import { readFact, writeFact } from "../catalogue/facts";
import { latestEventId } from "../events/announce-models";
import { listNetworks } from "../networks/read-networks";
import type { Storage } from "../open-storage";
import { applyRetention } from "./apply-retention";
import { collectUnusedFiles, GRACE_MS } from "./collect-unused-files";

const DAY_MS = 86_400_000;

/** Whichever process asks first in an hour does the collecting. */
async function takeTurn({ database, nowMs }: Change): Promise<boolean> {
  if (Math.abs(nowMs - Number(await readFact(database, "collectedMs"))) < GRACE_MS) return false;
  await writeFact(database, "collectedMs", String(nowMs));
  return true;
}

async function forgetHistory({ database, nowMs }: Change): Promise<void> {
  // The latest event stays, since the next one's id follows from it.
  await database
    .deleteFrom("events")
    .where("createdMs", "<", nowMs - DAY_MS)
    .where("id", "<", await latestEventId(database))
    .execute();
  await database
    .deleteFrom("jobs")
    .where("state", "=", "done")
    .where("finishedMs", "<", nowMs - 7 * DAY_MS)
    .execute();
}

export async function runUpkeep(
  storage: Storage,
  { retentionDays, logger }: Pick<WorkOptions, "retentionDays" | "logger">,
  signal: AbortSignal,
): Promise<void> {
  const { catalogue } = storage;
  if (retentionDays !== undefined) {
    for (const network of await listNetworks(catalogue.database)) {
      const files = await catalogue.write((change) =>
        applyRetention(change, network, retentionDays),
      );
      if (files > 0) logger?.info({ network: network.id, files }, "retention deleted old files");
    }
  }
  if (!(await catalogue.write(takeTurn))) return;
  await catalogue.write(forgetHistory);
  const files = await collectUnusedFiles(storage, signal);
  if (files > 0) logger?.info({ files }, "unused files removed");
}
