import { InputError } from "@ionoscope/gnss";
import { ArchiveError } from "../archive-error";
import type { Change } from "../catalogue/catalogue";
import { checkLabel } from "../check-label";
import { requestStationDays } from "../jobs/request-station-days";
import type { NetworkChanges, NetworkRecord } from "./network-record";
import { changeSettings, DEFAULT_NETWORK_SETTINGS } from "./network-settings";
import { listNetworks, requireNetwork } from "./read-networks";

function checkNetworkId(id: string): void {
  if (/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,63}$/u.test(id)) return;
  throw new InputError(
    "BAD_VALUE",
    `${JSON.stringify(id.slice(0, 80))} cannot be a network's id. Use up to 64 letters, digits, ".", "-" and "_", starting with a letter or a digit.`,
  );
}

/** Throws what `createNetwork` would, without needing an archive. */
export function checkNetwork(id: string, { name = id, settings }: NetworkChanges): void {
  checkNetworkId(id);
  checkLabel(name, "network's name");
  changeSettings(DEFAULT_NETWORK_SETTINGS, settings);
}

export async function createNetwork(
  { database }: Change,
  id: string,
  details: NetworkChanges = {},
): Promise<NetworkRecord> {
  checkNetworkId(id);
  if ((await listNetworks(database, [id])).length > 0) {
    throw new ArchiveError("ALREADY_EXISTS", `There is a network "${id}" already.`);
  }
  const name = checkLabel(details.name ?? id, "network's name");
  const settingsJson = JSON.stringify(changeSettings(DEFAULT_NETWORK_SETTINGS, details.settings));
  await database.insertInto("networks").values({ id, name, settingsJson }).execute();
  return requireNetwork(database, id);
}

export async function ensureNetwork(
  change: Change,
  id: string,
  details?: NetworkChanges,
): Promise<NetworkRecord> {
  const [network] = await listNetworks(change.database, [id]);
  return network ?? createNetwork(change, id, details);
}

export async function updateNetwork(
  change: Change,
  id: string,
  changes: NetworkChanges,
): Promise<NetworkRecord> {
  const { database } = change;
  const network = await requireNetwork(database, id);
  const name = checkLabel(changes.name ?? network.name, "network's name");
  const settingsJson = JSON.stringify(changeSettings(network.settings, changes.settings));
  await database.updateTable("networks").set({ name, settingsJson }).where("id", "=", id).execute();
  if (settingsJson !== JSON.stringify(network.settings)) await requestStationDays(change, id);
  return requireNetwork(database, id);
}

/** Its stored files are left to the collector, since another network may have the same ones. */
export async function deleteNetwork({ database }: Change, id: string): Promise<void> {
  await requireNetwork(database, id);
  await database.deleteFrom("networks").where("id", "=", id).execute();
}
