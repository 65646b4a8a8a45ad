import { access, constants } from "node:fs/promises";
import { join } from "node:path";
import type { Archive, ArchiveLocation, BackgroundWork } from "./archive";
import { readFact } from "./catalogue/facts";
import { listActivity, listDays, listSatellites, listStationDays } from "./days/read-days";
import { latestEventId } from "./events/announce-models";
import { EventFeed } from "./events/event-feed";
import { addFiles } from "./files/add-files";
import { deleteFile } from "./files/delete-file";
import { productsFor } from "./files/products-for";
import { getFiles, getOriginal, listFiles } from "./files/read-files";
import { countJobs, listJobs } from "./jobs/read-jobs";
import { reprocess } from "./jobs/reprocess";
import { processPending, startWorker } from "./jobs/run-jobs";
import { countModelsByStation, getModels, listModels, listRefusedFits } from "./models/read-fits";
import {
  createNetwork,
  deleteNetwork,
  ensureNetwork,
  updateNetwork,
} from "./networks/change-networks";
import { listNetworks } from "./networks/read-networks";
import { openStorage } from "./open-storage";
import { listTrackInputs } from "./processing/track-inputs";
import { createStation, deleteStation, updateStation } from "./stations/change-stations";
import { listStations } from "./stations/read-stations";
import { MARKER_FILE } from "./store/folder-marker";
import { watchFolder } from "./watching/watch-folder";

/** Opens the archive at a location, or creates one there. */
export async function openArchive(location: ArchiveLocation): Promise<Archive> {
  const storage = await openStorage(location);
  const { catalogue, store } = storage;
  const { database, write } = catalogue;
  const events = new EventFeed(database);
  const closing = new AbortController();
  const background: BackgroundWork[] = [events];
  const stoppedOnClose = (work: BackgroundWork): BackgroundWork => {
    background.push(work);
    return work;
  };
  const processing = new Set<Promise<void>>();
  let closed: Promise<void> | undefined;

  return {
    listNetworks: () => listNetworks(database),
    getNetwork: async (id) => (await listNetworks(database, [id]))[0],
    createNetwork: (...args) => write((change) => createNetwork(change, ...args)),
    ensureNetwork: (...args) => write((change) => ensureNetwork(change, ...args)),
    updateNetwork: (...args) => write((change) => updateNetwork(change, ...args)),
    deleteNetwork: (id) => write((change) => deleteNetwork(change, id)),

    listStations: (networkIds) => listStations(database, networkIds),
    createStation: (...args) => write((change) => createStation(change, ...args)),
    updateStation: (...args) => write((change) => updateStation(change, ...args)),
    deleteStation: (...args) => write((change) => deleteStation(change, ...args)),

    listDays: (...args) => listDays(storage, ...args),
    listStationDays: (...args) => listStationDays(storage, ...args),
    listSatellites: (...args) => listSatellites(storage, ...args),
    listActivity: (...args) => listActivity(storage, ...args),
    productsFor: (...args) => productsFor(storage, ...args),
    listTrackInputs: (...args) => listTrackInputs(storage, ...args),

    listModels: (...args) => listModels(storage, ...args),
    getModels: (ids) => getModels(storage, ids),
    countModelsByStation: (...args) => countModelsByStation(storage, ...args),
    listRefusedFits: (...args) => listRefusedFits(storage, ...args),
    onModels: (listener) => events.subscribe(listener),
    latestEventId: () => latestEventId(database),

    addFiles: (...args) => addFiles(storage, ...args),
    listFiles: (...args) => listFiles(database, ...args),
    getFiles: (ids) => getFiles(database, ids),
    getOriginal: (fileId) => getOriginal(storage, fileId),
    deleteFile: (id) => write((change) => deleteFile(change, id)),
    watchFolder: async (...args) => stoppedOnClose(await watchFolder(storage, ...args)),

    listJobs: (...args) => listJobs(database, ...args),
    countJobs: (networkId) => countJobs(database, networkId),
    reprocess: (...args) => write((change) => reprocess(change, ...args)),
    startWorker: (options) => stoppedOnClose(startWorker(storage, options)),
    processPending(networkId, options): Promise<void> {
      const run = processPending(storage, networkId, options, closing.signal);
      processing.add(run);
      return run.finally(() => processing.delete(run));
    },

    async checkHealth(): Promise<void> {
      await readFact(database, "id");
      await access(join(store.root, MARKER_FILE));
      await access(store.root, constants.W_OK);
    },
    close(): Promise<void> {
      closing.abort();
      closed ??= Promise.allSettled([...background.map((work) => work.stop()), ...processing]).then(
        () => catalogue.close(),
      );
      return closed;
    },
  };
}
