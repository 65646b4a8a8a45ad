import type { Geodetic } from "@ionoscope/gnss";
import { ArchiveError } from "../archive-error";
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
    positionCorrected: row.positionCorrected === 1,
    firstDayGps,
    lastDayGps,
  }));
}

export function noSuchStation(networkId: string, code: string): ArchiveError {
  const message = `The network "${networkId}" has no station ${JSON.stringify(code)}.`;
  return new ArchiveError("NOT_FOUND", message);
}
