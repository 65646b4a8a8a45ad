import { stat } from "node:fs/promises";
import { resolve } from "node:path";
import { InputError } from "@ionoscope/gnss";
import type { BackgroundWork, WatchOptions } from "../archive";
import { ensureNetwork } from "../networks/change-networks";
import type { Storage } from "../open-storage";
import { repeat } from "../repeat";
import { FolderWatcher } from "./folder-watcher";

/** A big folder is listed less often, so that listing takes at most this share of the time. */
const LISTING_SHARE = 0.1;

export async function watchFolder(
  storage: Storage,
  networkId: string,
  givenFolder: string,
  { pollSeconds = 1, settleSeconds = 10, logger }: WatchOptions = {},
): Promise<BackgroundWork> {
  const folder = resolve(givenFolder);
  const status = await stat(folder).catch(() => undefined);
  if (!status?.isDirectory()) {
    throw new InputError("UNREADABLE", "There is no such folder to watch.", { file: givenFolder });
  }
  if (storage.store.owns(folder)) {
    const reason = "This is the archive's own folder. Watch the one that your files arrive in.";
    throw new InputError("BAD_VALUE", reason, { file: givenFolder });
  }
  await storage.catalogue.write((change) => ensureNetwork(change, networkId));
  const settleMs = settleSeconds * 1000;
  const watcher = new FolderWatcher(storage, { networkId, folder, settleMs, logger });
  let failing = false;
  return repeat(
    async (signal) => {
      const listingMs = await watcher.look(signal);
      failing = false;
      return Math.max(pollSeconds * 1000, listingMs / LISTING_SHARE);
    },
    (error) => {
      if (!failing) logger?.warn({ folder, err: error }, "watching failed; will keep trying");
      failing = true;
      return pollSeconds * 1000;
    },
  );
}
