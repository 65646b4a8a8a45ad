import { SECONDS_PER_DAY, type TimeWindow } from "@ionoscope/gnss";
import type { Change } from "../catalogue/catalogue";
import { requestJobs } from "./request-jobs";

/** Queues the joint fits of one kind for the days that have tracks and overlap the window. */
export async function requestNetworkDays(
  change: Change,
  networkId: string,
  kind: "joint" | "kriging",
  { startGps, endGps }: TimeWindow,
): Promise<void> {
  const days = await change.database
    .selectFrom("days")
    .select("dayGps")
    .where("networkId", "=", networkId)
    .where("dayGps", ">", startGps - SECONDS_PER_DAY)
    .where("dayGps", "<", endGps)
    .execute();
  const subjects = days.map(({ dayGps }) => ({ kind, dayGps }));
  await requestJobs(change, networkId, subjects);
}
