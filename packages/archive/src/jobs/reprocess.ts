import type { Change } from "../catalogue/catalogue";
import { isAmong } from "../catalogue/conditions";
import type { StationDayFilter } from "../days/day-record";
import { dayOverlaps } from "../days/read-days";
import { requireNetwork } from "../networks/read-networks";
import { requestJobs } from "./request-jobs";
import { requestStationDays } from "./request-station-days";

/** Forgets the fingerprints, so that the jobs cannot find their results up to date. */
export async function reprocess(
  change: Change,
  networkId: string,
  filter: StationDayFilter = {},
): Promise<number> {
  const { database } = change;
  const { window, stations } = filter;
  await requireNetwork(database, networkId);
  await database
    .updateTable("stationDays")
    .set({ tracksInputs: null, modelsInputs: null })
    .where("networkId", "=", networkId)
    .where(isAmong("stationCode", stations))
    .where(dayOverlaps(window))
    .execute();
  await database
    .updateTable("days")
    .set({ jointInputs: null, krigingInputs: null })
    .where("networkId", "=", networkId)
    .where(dayOverlaps(window))
    .execute();
  const stationJobs = await requestStationDays(change, networkId, filter);
  if (stations || window?.startGps !== undefined || window?.endGps !== undefined)
    return stationJobs;

  // A file that could not be read has no day and no station. A later release may read it.
  const files = await database
    .updateTable("files")
    .set({ reading: "pending", warningsJson: "[]", problemsJson: "[]" })
    .where("networkId", "=", networkId)
    .returning("id")
    .execute();
  const subjects = files.map(({ id }) => ({ kind: "file" as const, fileId: id }));
  return stationJobs + (await requestJobs(change, networkId, subjects));
}
