import { formatGpsDate, type GpsSeconds } from "@ionoscope/gnss";
import { useMemo } from "react";
import type { Loaded } from "../graphql/use-loaded";
import type { NetworkSummary } from "../shell/network-gate";
import { useStore } from "../shell/store";
import { urlParameters } from "../shell/url-state";
import type { NetworkDay } from "./data/network-day";
import { type PointSeries, usePointSeries } from "./data/point-series";
import { useNetworkDay } from "./data/use-network-day";
import { type View, viewOf } from "./view";

/** The URL's view, with the day and the time that it comes to. */
export interface ViewedDay {
  network: NetworkSummary;
  view: View;
  date: string;
  startGps: GpsSeconds;
  timeGps: GpsSeconds;
  /** Undefined while it loads, and when the day has no data. */
  day?: NetworkDay;
  dayQuery: Loaded<NetworkDay | null>;
  /** The model over the network's centre. */
  centre: Loaded<PointSeries>;
}

export function useViewedDay(network: NetworkSummary): ViewedDay {
  const parameters = useStore(urlParameters);
  const asked = useMemo(() => viewOf(parameters), [parameters]);
  const { startGps, ...dayQuery } = useNetworkDay(network, asked.timeGps);
  const day = dayQuery.data ?? undefined;
  // A station that is absent on this day has no model of its own; the joint one stands in.
  const view = day?.stations.some(({ code }) => code === asked.fit)
    ? asked
    : { ...asked, fit: undefined };
  const timeGps = view.timeGps ?? day?.lastGps ?? startGps;
  const centre = usePointSeries(day, view, day?.centre, timeGps);
  return { network, view, date: formatGpsDate(startGps), startGps, timeGps, day, dayQuery, centre };
}
