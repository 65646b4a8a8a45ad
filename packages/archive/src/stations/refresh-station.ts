import { type EcefM, geodeticFromEcef } from "@ionoscope/gnss";
import { sql } from "kysely";
import type { Change } from "../catalogue/catalogue";
import { fromJsonColumn, toJsonColumn } from "../catalogue/json-column";
import { requestStationDays } from "../jobs/request-station-days";

/**
 * Works out a station's name and position from, in this order: the operator, the newest station
 * list, its latest tracks, its latest file. A correction that the latest tracks overruled is passed
 * over, and a changed one queues the station's days.
 */
export async function refreshStation(
  change: Change,
  networkId: string,
  code: string,
): Promise<void> {
  const { database } = change;
  const before = await database
    .selectFrom("stations")
    .selectAll()
    .where("networkId", "=", networkId)
    .where("code", "=", code)
    .executeTakeFirst();
  const parts = database
    .selectFrom("parts")
    .select(["positionJson", "markerName"])
    .where("networkId", "=", networkId)
    .where("stationCode", "=", code)
    .limit(1);
  const latestPart = await parts.orderBy("endGps", "desc").orderBy("fileId").executeTakeFirst();
  if (!latestPart && !before?.givenName && !before?.givenPositionJson) {
    await database
      .deleteFrom("stations")
      .where("networkId", "=", networkId)
      .where("code", "=", code)
      .execute();
    return;
  }

  const listed = await database
    .selectFrom("listedStations")
    .innerJoin("files", "files.id", "listedStations.fileId")
    .select(["listedStations.name", "positionJson"])
    .where("listedStations.networkId", "=", networkId)
    .where("code", "=", code)
    .orderBy("sequence", "desc")
    .execute();
  const days = database
    .selectFrom("stationDays")
    .select(["dayGps", "positionJson", "overruledPositionJson"])
    .where("networkId", "=", networkId)
    .where("stationCode", "=", code)
    .where("tracksHash", "is not", null)
    .limit(1);
  const firstDay = await days.orderBy("dayGps").executeTakeFirst();
  const lastDay = await days.orderBy("dayGps", "desc").executeTakeFirst();
  // A literal, which the partial index needs.
  const simulatedPart = await parts.where("simulated", "=", sql.lit(1)).executeTakeFirst();
  const headerM = fromJsonColumn<EcefM>(latestPart?.positionJson);
  const correctedPositionJson =
    before?.givenPositionJson ?? listed.find((entry) => entry.positionJson)?.positionJson ?? null;
  const isOverruled = correctedPositionJson === lastDay?.overruledPositionJson;
  const derived = {
    name:
      before?.givenName ??
      listed.find((entry) => entry.name)?.name ??
      latestPart?.markerName ??
      code,
    positionJson:
      (isOverruled ? null : correctedPositionJson) ??
      lastDay?.positionJson ??
      toJsonColumn(headerM && geodeticFromEcef(headerM)),
    correctedPositionJson,
    simulated: simulatedPart ? 1 : 0,
    firstDayGps: firstDay?.dayGps ?? null,
    lastDayGps: lastDay?.dayGps ?? null,
  };
  await database
    .insertInto("stations")
    .values({ networkId, code, ...derived })
    .onConflict((conflict) => conflict.columns(["networkId", "code"]).doUpdateSet(derived))
    .execute();
  if (correctedPositionJson !== (before?.correctedPositionJson ?? null)) {
    await requestStationDays(change, networkId, { stations: [code] });
  }
}
