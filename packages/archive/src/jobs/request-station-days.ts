import { SECONDS_PER_DAY } from "@ionoscope/gnss";
import type { Change } from "../catalogue/catalogue";
import { closeWindow, isAmong } from "../catalogue/conditions";
import type { StationDayFilter } from "../days/day-record";
import { type JobSubject, requestJobs } from "./request-jobs";

/** Queues every station's day that has observations or results. Returns how many that is. */
export async function requestStationDays(
  change: Change,
  networkId: string,
  { window, stations }: StationDayFilter = {},
): Promise<number> {
  const { startGps, endGps } = closeWindow(window);
  const observed = await change.database
    .selectFrom("parts")
    .select(["stationCode", "firstDayGps", "lastDayGps"])
    .distinct()
    .where("networkId", "=", networkId)
    // Either condition picks out observations. This way, each case has one index that fits.
    .where(stations ? isAmong("stationCode", stations) : isAmong("kind", ["observation"]))
    .where("stationCode", "is not", null)
    .where("endGps", ">", startGps - SECONDS_PER_DAY)
    .where("firstDayGps", "<", endGps)
    .$castTo<{ stationCode: string; firstDayGps: number; lastDayGps: number }>()
    .execute();
  const built = await change.database
    .selectFrom("stationDays")
    .select(["stationCode", "dayGps as firstDayGps", "dayGps as lastDayGps"])
    .where("networkId", "=", networkId)
    .where(isAmong("stationCode", stations))
    .where("dayGps", ">", startGps - SECONDS_PER_DAY)
    .where("dayGps", "<", endGps)
    .execute();
  const subjects: JobSubject[] = [];
  for (const { stationCode, firstDayGps, lastDayGps } of [...observed, ...built]) {
    for (let dayGps = firstDayGps; dayGps <= lastDayGps; dayGps += SECONDS_PER_DAY) {
      const overlaps = dayGps < endGps && dayGps + SECONDS_PER_DAY > startGps;
      if (overlaps) subjects.push({ kind: "station", dayGps, stationCode });
    }
  }
  return requestJobs(change, networkId, subjects);
}
