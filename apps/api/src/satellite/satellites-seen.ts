import { startOfDay } from "@ionoscope/gnss";
import type { RequestContext } from "../graphql/request-context";
import { dayWindow, endOfDays, openWindowOf, type TimeRange } from "../graphql/time-range";
import { trackSourcesOf } from "../track/track-sources";
import { type Satellite, satelliteOf } from "./satellite";

/** The catalogue knows each day's satellites. Only a part of a day needs the tracks read. */
export async function satellitesSeen(
  context: RequestContext,
  networkId: string,
  range: TimeRange,
): Promise<Satellite[]> {
  const { catalogue } = context;
  await catalogue.network(networkId);
  const window = openWindowOf(range);
  const { startGps, endGps } = window;
  const wholeDays = {
    startGps: startGps === undefined ? undefined : endOfDays(startGps),
    endGps: endGps === undefined ? undefined : startOfDay(endGps),
  };
  const ids = new Set(
    await catalogue.once(["satellites", networkId, wholeDays], () =>
      context.shared.archive.listSatellites(networkId, wholeDays),
    ),
  );
  const partialDays = new Set(
    [startGps ?? 0, endGps ?? 0]
      .filter((timeGps) => timeGps !== startOfDay(timeGps))
      .map(startOfDay),
  );
  for (const dayGps of partialDays) {
    const sources = await trackSourcesOf(context, { networkId }, dayWindow(dayGps));
    const counts = await context.compute("countSamples", { sources, selection: { window } });
    for (const id of counts.satellites) ids.add(id);
  }
  return [...ids].sort().map((id) => satelliteOf(networkId, id));
}
