import { type GpsSeconds, parseGpsTime, startOfDay } from "@ionoscope/gnss";
import { type Loaded, useLoaded } from "../../graphql/use-loaded";
import { useNewModels } from "../../graphql/use-new-models";
import type { NetworkSummary } from "../../shell/network-gate";
import { loadNetworkDay, type NetworkDay } from "./network-day";

/** The day that holds `timeGps`, or else the latest; asked for again when there are new models. */
export function useNetworkDay(
  network: NetworkSummary,
  timeGps: GpsSeconds | undefined,
): Loaded<NetworkDay | null> & { startGps: GpsSeconds } {
  const startGps = startOfDay(timeGps ?? parseGpsTime(network.days[network.days.length - 1]));
  const day = useLoaded(`${network.id} ${startGps}`, (signal) =>
    loadNetworkDay(network.id, startGps, signal),
  );
  useNewModels(day.reload);
  return { ...day, startGps };
}
