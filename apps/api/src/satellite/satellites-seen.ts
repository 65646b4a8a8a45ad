import type { SatelliteId } from "@ionoscope/gnss";
import type { RequestContext } from "../graphql/request-context";
import { dayWindow, openWindowOf, type TimeRange } from "../graphql/time-range";
import { coversDay, trackSourcesOf } from "../track/track-sources";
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
  const ids = new Set<SatelliteId>();
  const partialDays = new Set<number>();
  for (const { dayGps, satellites } of await catalogue.stationDays(networkId, window)) {
    if (coversDay(window, dayGps)) for (const id of satellites) ids.add(id);
    else partialDays.add(dayGps);
  }
  for (const dayGps of partialDays) {
    const sources = await trackSourcesOf(context, { networkId }, dayWindow(dayGps));
    const counts = await context.compute("countSamples", { sources, selection: { window } });
    for (const id of counts.satellites) ids.add(id);
  }
  return [...ids].sort().map((id) => satelliteOf(networkId, id));
}
