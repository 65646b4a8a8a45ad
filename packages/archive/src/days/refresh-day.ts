import type { GpsSeconds } from "@ionoscope/gnss";
import { KRIGING_MARGIN_SECONDS } from "@ionoscope/ionosphere";
import type { Change } from "../catalogue/catalogue";
import { requestNetworkDays } from "../jobs/request-network-days";
import { dayWindow } from "./day-window";

/** Follows any change of a station's day: updates the day's totals and queues its joint fits. */
export async function refreshDay(
  change: Change,
  networkId: string,
  dayGps: GpsSeconds,
): Promise<void> {
  const { database } = change;
  const sums = await database
    .selectFrom("stationDays")
    .select(({ fn }) => [
      fn.countAll().as("stationCount"),
      fn.sum<number>("sampleCount").as("sampleCount"),
      fn.min<number>("startGps").as("startGps"),
      fn.max<number>("endGps").as("endGps"),
    ])
    .where("networkId", "=", networkId)
    .where("dayGps", "=", dayGps)
    .where("tracksHash", "is not", null)
    .executeTakeFirstOrThrow();
  const totals = { ...sums, stationCount: Number(sums.stationCount) };
  if (totals.stationCount > 0) {
    await database
      .insertInto("days")
      .values({ networkId, dayGps, activityJson: "[]", ...totals })
      .onConflict((conflict) => conflict.columns(["networkId", "dayGps"]).doUpdateSet(totals))
      .execute();
  } else {
    await database
      .deleteFrom("days")
      .where("networkId", "=", networkId)
      .where("dayGps", "=", dayGps)
      .execute();
    await database
      .deleteFrom("fits")
      .where("networkId", "=", networkId)
      .where("stationCode", "=", "")
      .where("dayGps", "=", dayGps)
      .execute();
  }
  await requestNetworkDays(change, networkId, "joint", dayWindow(dayGps));
  await requestNetworkDays(change, networkId, "kriging", dayWindow(dayGps, KRIGING_MARGIN_SECONDS));
}
