import type { Geodetic } from "@ionoscope/gnss";
import { isAmong } from "../catalogue/conditions";
import type { Database } from "../catalogue/tables";
import type { StationRecord } from "./station-record";

export async function listStations(
  database: Database,
  networkIds: readonly string[],
  codes?: readonly string[],
): Promise<StationRecord[]> {
  const rows = await database
    .selectFrom("stations")
    .selectAll()
    .where(isAmong("networkId", networkIds))
    .where(isAmong("code", codes))
    .where("positionJson", "is not", null)
    .$narrowType<{ positionJson: string }>()
    .orderBy("networkId")
    .orderBy("code")
    .execute();
  return rows.map(({ networkId, code, name, firstDayGps, lastDayGps, ...row }) => ({
    networkId,
    code,
    name,
    ...(JSON.parse(row.positionJson) as Geodetic),
    simulated: row.simulated === 1,
    firstDayGps,
    lastDayGps,
  }));
}
