import { gpsFromDate, InputError, SECONDS_PER_DAY, startOfDay } from "@ionoscope/gnss";
import type { Change } from "../catalogue/catalogue";
import { PRODUCT_REACH_SECONDS } from "../files/products-for";
import type { NetworkRecord } from "../networks/network-record";
import { refreshStation } from "../stations/refresh-station";

export function checkRetentionDays(days: number | undefined): void {
  if (days === undefined || (Number.isInteger(days) && days >= 1)) return;
  throw new InputError("BAD_VALUE", "Retention is a whole number of days, at least 1.");
}

/**
 * Counts back from the network's newest day rather than from today, so that neither an old
 * campaign nor a network whose feed has broken is emptied. Returns the number of files deleted.
 */
export async function applyRetention(
  change: Change,
  { id: networkId, lastDayGps }: NetworkRecord,
  days: number,
): Promise<number> {
  const { database } = change;
  if (lastDayGps === null) return 0;
  // A file that is dated in the future must not push the real days out.
  const todayGps = startOfDay(gpsFromDate(new Date(change.nowMs)));
  const firstKeptGps = Math.min(lastDayGps, todayGps) - (days - 1) * SECONDS_PER_DAY;

  const oldParts = database
    .selectFrom("parts")
    .where("networkId", "=", networkId)
    // These two only let the index do the work.
    .where("kind", "in", ["observation", "navigation", "sp3", "ionex", "bias"])
    .where("endGps", "<", firstKeptGps + SECONDS_PER_DAY)
    .where("lastDayGps", "<", firstKeptGps);
  const stations = await oldParts
    .select("stationCode")
    .union(
      database
        .selectFrom("stations")
        .select("code as stationCode")
        .where("networkId", "=", networkId)
        .where("firstDayGps", "<", firstKeptGps),
    )
    .execute();
  const { numDeletedRows } = await database
    .deleteFrom("files")
    .where("id", "in", oldParts.select("fileId"))
    .where(({ not, exists, selectFrom }) =>
      not(
        exists(
          selectFrom("parts")
            .select("fileId")
            .whereRef("parts.fileId", "=", "files.id")
            .where((is) =>
              is.or([
                is("lastDayGps", "is", null),
                is("lastDayGps", ">=", firstKeptGps),
                is("kind", "=", "bias").and(
                  "endGps",
                  ">",
                  firstKeptGps - PRODUCT_REACH_SECONDS.bias,
                ),
              ]),
            ),
        ),
      ),
    )
    .executeTakeFirstOrThrow();
  for (const table of ["stationDays", "days", "fits", "jobs"] as const) {
    await database
      .deleteFrom(table)
      .where("networkId", "=", networkId)
      .where(table === "fits" ? "startGps" : "dayGps", "<", firstKeptGps)
      .execute();
  }
  for (const { stationCode } of stations) {
    if (stationCode !== null) await refreshStation(change, networkId, stationCode);
  }
  return Number(numDeletedRows);
}
