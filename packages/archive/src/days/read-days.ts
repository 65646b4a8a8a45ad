import {
  type SatelliteId,
  SECONDS_PER_DAY,
  SECONDS_PER_HOUR,
  type TimeWindow,
} from "@ionoscope/gnss";
import { type Expression, type SqlBool, sql } from "kysely";
import { closeWindow, isAmong, searchable } from "../catalogue/conditions";
import { fromJsonColumn } from "../catalogue/json-column";
import type { Storage } from "../open-storage";
import type { ActivityRecord, DayRecord, StationDayFilter, StationDayRecord } from "./day-record";

export function dayOverlaps(window?: Partial<TimeWindow>): Expression<SqlBool> {
  const { startGps, endGps } = closeWindow(window);
  return sql`(day_gps > ${startGps - SECONDS_PER_DAY} and day_gps < ${endGps})`;
}

export async function listDays(
  { catalogue }: Storage,
  networkId: string,
  window?: Partial<TimeWindow>,
): Promise<DayRecord[]> {
  const rows = await catalogue.database
    .selectFrom("days")
    .select(["networkId", "dayGps", "startGps", "endGps", "stationCount", "sampleCount"])
    .where("networkId", "=", searchable(networkId))
    .where(dayOverlaps(window))
    .orderBy("dayGps")
    .execute();
  return rows.map(({ startGps, endGps, ...day }) => ({ ...day, span: { startGps, endGps } }));
}

export async function listActivity(
  { catalogue }: Storage,
  networkId: string,
  window: TimeWindow,
): Promise<ActivityRecord[]> {
  const rows = await catalogue.database
    .selectFrom("days")
    .select("activityJson")
    .where("networkId", "=", searchable(networkId))
    .where(dayOverlaps(window))
    .orderBy("dayGps")
    .execute();
  return rows
    .flatMap((row): ActivityRecord[] => JSON.parse(row.activityJson))
    .filter(
      ({ startGps }) => startGps < window.endGps && startGps + SECONDS_PER_HOUR > window.startGps,
    );
}

export async function listSatellites(
  { catalogue }: Storage,
  networkId: string,
  window?: Partial<TimeWindow>,
): Promise<SatelliteId[]> {
  const rows = await catalogue.database
    .selectFrom("stationDays")
    .select("satellites")
    .distinct()
    .where("networkId", "=", searchable(networkId))
    .where(dayOverlaps(window))
    .execute();
  const ids = rows.flatMap(({ satellites }) => (satellites ? satellites.split(" ") : []));
  return [...new Set(ids)].sort();
}

export async function listStationDays(
  { catalogue, store }: Storage,
  networkId: string,
  { window, stations }: StationDayFilter = {},
): Promise<StationDayRecord[]> {
  const rows = await catalogue.database
    .selectFrom("stationDays")
    .innerJoin("stations", (join) =>
      join
        .onRef("stations.networkId", "=", "stationDays.networkId")
        .onRef("stations.code", "=", "stationDays.stationCode"),
    )
    .selectAll("stationDays")
    .select("stations.name as stationName")
    .where("stationDays.networkId", "=", searchable(networkId))
    .where(isAmong("stationCode", stations))
    .where(dayOverlaps(window))
    .orderBy("dayGps")
    .orderBy("stationCode")
    .execute();
  return rows.map(({ tracksHash: key, stationName, startGps, endGps, ...row }) => ({
    networkId,
    stationCode: row.stationCode,
    dayGps: row.dayGps,
    state: row.state,
    problem: fromJsonColumn(row.problemJson) ?? null,
    warnings: JSON.parse(row.warningsJson),
    quality: JSON.parse(row.qualityJson),
    tracks: key === null ? null : { key, path: store.pathOf("tracks", key), stationName },
    span: startGps === null || endGps === null ? null : { startGps, endGps },
    sampleCount: row.sampleCount,
    satellites: row.satellites ? row.satellites.split(" ") : [],
  }));
}
