import { join } from "node:path";
import { InputError } from "@ionoscope/gnss";
import type { ArchiveLogger } from "../archive";
import { inBatches } from "../catalogue/in-batches";
import { type ReceivedFile, receiveFile, recordFiles } from "../files/add-files";
import { ensureNetwork } from "../networks/change-networks";
import type { Storage } from "../open-storage";
import { listFolder, modifiedMsOf, signatureOf } from "./list-folder";

const FILES_AT_A_TIME = 200;

export interface WatchedFolder {
  networkId: string;
  folder: string;
  settleMs: number;
  logger?: ArchiveLogger;
}

/**
 * Compares listings of a folder, since network shares send no change events. Standing still is
 * judged by this machine's clock alone: the share's may be anywhere.
 */
export class FolderWatcher {
  private readonly storage: Storage;
  private readonly watched: WatchedFolder;
  /** Kept in the catalogue too, so that a restart reads nothing twice and revives nothing. */
  private taken?: Map<string, string>;
  private settling = new Map<string, { signature: string; sinceMs: number }>();
  private readonly complainedAbout = new Set<string>();

  constructor(storage: Storage, watched: WatchedFolder) {
    this.storage = storage;
    this.watched = watched;
  }

  /** Takes the files that have come to rest. Returns how long the listing took, in ms. */
  async look(signal: AbortSignal): Promise<number> {
    this.taken ??= await this.recall();
    const { taken } = this;
    const startMs = performance.now();
    let complete = true;
    const listing = await listFolder(
      this.watched.folder,
      this.storage.store.root,
      (path, error) => {
        complete = false;
        this.complain(path, error);
      },
    );
    const listedMs = performance.now();

    const before = this.settling;
    this.settling = new Map();
    const settled: [path: string, signature: string][] = [];
    for (const [path, signature] of listing) {
      if (taken.get(path) === signature) continue;
      const earlier = before.get(path);
      const sinceMs = earlier?.signature === signature ? earlier.sinceMs : listedMs;
      this.settling.set(path, { signature, sinceMs });
      if (startMs - sinceMs >= this.watched.settleMs) settled.push([path, signature]);
    }
    // Of two versions of a file, the one written last must be added last.
    settled.sort(([, a], [, b]) => modifiedMsOf(a) - modifiedMsOf(b));
    for (const batch of inBatches(settled, FILES_AT_A_TIME)) await this.take(batch, taken, signal);

    // An empty listing may be a share that is not mounted.
    if (complete && listing.size > 0) {
      const gone = [...taken.keys()].filter((path) => !listing.has(path));
      await this.forget(gone, taken);
    }
    return listedMs - startMs;
  }

  private async take(
    batch: [path: string, signature: string][],
    taken: Map<string, string>,
    signal: AbortSignal,
  ): Promise<void> {
    const { networkId, folder, logger } = this.watched;
    const received: (ReceivedFile & { path: string; signature: string })[] = [];
    for (const [path, signature] of batch) {
      if (signal.aborted) break;
      try {
        const file = await receiveFile(this.storage, { name: path, path: join(folder, path) });
        const unchanged = (await signatureOf(join(folder, path))) === signature;
        if (unchanged) received.push({ ...file, path, signature });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.complain(path, error);
      }
    }
    if (received.length === 0) return;
    await this.storage.catalogue.write(async (change) => {
      await ensureNetwork(change, networkId);
      await recordFiles(change, this.storage, networkId, received);
      await change.database
        .insertInto("watchedFiles")
        .values(received.map(({ path, signature }) => ({ networkId, folder, path, signature })))
        .onConflict((conflict) =>
          conflict
            .columns(["networkId", "folder", "path"])
            .doUpdateSet(({ ref }) => ({ signature: ref("excluded.signature") })),
        )
        .execute();
    });
    for (const { path, signature } of received) taken.set(path, signature);
    logger?.info({ network: networkId, folder, files: received.length }, "took files");
  }

  private async recall(): Promise<Map<string, string>> {
    const rows = await this.storage.catalogue.database
      .selectFrom("watchedFiles")
      .select(["path", "signature"])
      .where("networkId", "=", this.watched.networkId)
      .where("folder", "=", this.watched.folder)
      .execute();
    return new Map(rows.map((row) => [row.path, row.signature]));
  }

  /** The archive keeps what was taken; only the note of having seen it goes. */
  private async forget(paths: string[], taken: Map<string, string>): Promise<void> {
    for (const batch of inBatches(paths)) {
      await this.storage.catalogue.write(({ database }) =>
        database
          .deleteFrom("watchedFiles")
          .where("networkId", "=", this.watched.networkId)
          .where("folder", "=", this.watched.folder)
          .where("path", "in", batch)
          .execute(),
      );
      for (const path of batch) taken.delete(path);
    }
  }

  private complain(path: string, error: unknown): void {
    if (this.complainedAbout.has(path)) return;
    this.complainedAbout.add(path);
    const fields = { path: join(this.watched.folder, path), err: error };
    this.watched.logger?.warn(fields, "cannot read this in a watched folder; will keep trying");
  }
}
