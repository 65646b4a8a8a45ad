import { ArchiveError } from "../archive-error";
import { isAmong } from "../catalogue/conditions";
import type { Database } from "../catalogue/tables";
import type { NetworkRecord } from "./network-record";

export async function listNetworks(
  database: Database,
  ids?: readonly string[],
): Promise<NetworkRecord[]> {
  const rows = await database
    .selectFrom("networks")
    .leftJoin("stations", "stations.networkId", "networks.id")
    .select(({ fn }) => [
      "networks.id",
      "networks.name",
      "networks.settingsJson",
      fn.max("stations.simulated").as("simulated"),
      fn.min("stations.firstDayGps").as("firstDayGps"),
      fn.max("stations.lastDayGps").as("lastDayGps"),
    ])
    .where(isAmong("networks.id", ids))
    .groupBy("networks.id")
    .orderBy("networks.id")
    .execute();
  return rows.map(({ settingsJson, simulated, ...network }) => ({
    ...network,
    simulated: simulated === 1,
    settings: JSON.parse(settingsJson),
  }));
}

export async function requireNetwork(database: Database, id: string): Promise<NetworkRecord> {
  const [network] = await listNetworks(database, [id]);
  if (network) return network;
  throw new ArchiveError("NOT_FOUND", `There is no network ${JSON.stringify(id)}.`);
}
