import { formatGpsTime, type GpsSeconds, SECONDS_PER_DAY } from "@ionoscope/gnss";
import type { ModelKind } from "@ionoscope/ionosphere";
import type { Change } from "../catalogue/catalogue";
import { inBatches } from "../catalogue/in-batches";
import type { FitRow } from "../catalogue/tables";
import { announceModels } from "../events/announce-models";
import type { FileStore } from "../store/file-store";
import { keepFiles } from "../store/keep-files";
import type { PackedFits } from "./pack-fits";

/** The fits that one job makes. */
export interface FitScope {
  networkId: string;
  dayGps: GpsSeconds;
  /** Empty for joint fits. */
  stationCode: string;
  kinds: readonly ModelKind[];
}

/** `nl~DELF~plane~20210101T1600`. Codes are upper case, so none is `joint`. */
function fitId({ networkId, stationCode }: FitScope, kind: ModelKind, startGps: number): string {
  const start = formatGpsTime(startGps).slice(0, 16).replace(/[-:]/g, "");
  return [networkId, stationCode || "joint", kind, start].join("~");
}

/** Writes the files, and returns the change that puts these fits in the place of the old ones. */
export async function storeFits(
  store: FileStore,
  scope: FitScope,
  packs: readonly PackedFits[],
): Promise<(change: Change) => Promise<void>> {
  const { networkId, dayGps, stationCode, kinds } = scope;
  const rows: FitRow[] = [];
  for (const { bytes, entries } of packs) {
    const hash = bytes && (await store.put("models", [bytes])).hash;
    for (const { window, ...entry } of entries) {
      const id = fitId(scope, entry.kind, window.startGps);
      const fileHash = entry.revision && hash;
      rows.push({ id, networkId, dayGps, stationCode, ...window, ...entry, fileHash });
    }
  }
  return async (change) => {
    const hashes = rows.flatMap((row) => row.fileHash ?? []);
    await keepFiles(change, store, "models", hashes);
    const replaced = await change.database
      .deleteFrom("fits")
      .where("networkId", "=", networkId)
      .where("stationCode", "=", stationCode)
      .where("startGps", ">=", dayGps)
      .where("startGps", "<", dayGps + SECONDS_PER_DAY)
      .where("kind", "in", kinds)
      .returning(["id", "revision"])
      .execute();
    for (const batch of inBatches(rows)) {
      await change.database.insertInto("fits").values(batch).execute();
    }
    const revisions = new Map(replaced.map((row) => [row.id, row.revision]));
    const modelIds = rows
      .filter((row) => row.revision !== null && row.revision !== revisions.get(row.id))
      .map((row) => row.id);
    if (modelIds.length > 0) await announceModels(change, { networkId, dayGps, modelIds });
  };
}
