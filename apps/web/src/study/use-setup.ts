import { formatGpsDate, type GnssSystem, parseGpsTime, type TimeWindow } from "@ionoscope/gnss";
import { useMemo } from "react";
import { graphql, type ResultOf } from "../graphql/graphql";
import { request } from "../graphql/request";
import { useLoaded } from "../graphql/use-loaded";
import { spreadStations } from "../map/data/spread-stations";
import type { NetworkSummary } from "../shell/network-gate";
import { useStore } from "../shell/store";
import { setUrlParameters, urlParameters } from "../shell/url-state";
import { windowText } from "../time/window-text";
import {
  type NumberSetting,
  type SatelliteChoice,
  type StudyView,
  satellitesText,
  studyViewOf,
} from "./study-view";

const NetworkQuery = graphql(`
  query StudyNetwork($network: ID!, $date: GpsDate) {
    network(id: $network) {
      centre { latitude longitude }
      stations { code name latitude longitude }
      settings { shellHeightKm mask windowSeconds }
      day(date: $date) { start firstTime lastTime systems }
      publishedStudy {
        credit from to
        satellitesByStation { station satellites }
        internal { station kind m0 }
        external { from to kind surfaceRms }
      }
    }
  }
`);

const ObservingQuery = graphql(`
  query StudyObserving($network: ID!, $filter: SampleFilter!) {
    trackColumns(network: $network, filter: $filter, stepSeconds: 3600) { arcs { station satellite } }
  }
`);

type NetworkFacts = NonNullable<ResultOf<typeof NetworkQuery>["network"]>;
export type Published = NonNullable<NetworkFacts["publishedStudy"]>;

/** Enough to compare, and few enough to refit at once and to read as a matrix. */
const DEFAULT_STATION_COUNT = 6;
const DEFAULT_ORDERS = { harmonicDegree: 3, latitudeOrder: 2, hourAngleOrder: 3 };

/** The URL's view with every gap filled in. */
export interface Setup extends StudyView {
  network: string;
  facts: NetworkFacts;
  window: TimeWindow;
  /** The stations that have samples in the window. */
  observing: string[];
  offeredSystems: GnssSystem[];
  stations: string[];
  station: string;
  defaults: Record<NumberSetting, number>;
}

export const publishedSatellites = (published: Published): SatelliteChoice =>
  new Map(published.satellitesByStation.map((one) => [one.station, one.satellites]));

/** The published study's; else, of the network's own windows, the one in the middle of the data. */
function defaultWindow({ publishedStudy, day, settings }: NetworkFacts): TimeWindow {
  if (publishedStudy) {
    return { startGps: parseGpsTime(publishedStudy.from), endGps: parseGpsTime(publishedStudy.to) };
  }
  if (!day) throw new Error("The network has no data.");
  const [dayGps, firstGps, lastGps] = [day.start, day.firstTime, day.lastTime].map(parseGpsTime);
  const intoDaySeconds = (firstGps + lastGps) / 2 - dayGps;
  const startGps = dayGps + intoDaySeconds - (intoDaySeconds % settings.windowSeconds);
  return { startGps, endGps: startGps + settings.windowSeconds };
}

type Offer = Pick<Setup, "facts" | "window"> & { arcs: { station: string[]; satellite: string[] } };

async function loadOffer(
  network: string,
  asked: TimeWindow | undefined,
  signal: AbortSignal,
): Promise<Offer> {
  const date = asked && formatGpsDate(asked.startGps);
  const { network: facts } = await request(NetworkQuery, { network, date }, signal);
  if (!facts) throw new Error(`There is no network "${network}".`);
  const window = asked ?? defaultWindow(facts);
  const found = await request(ObservingQuery, { network, filter: windowText(window) }, signal);
  return { facts, window, arcs: found.trackColumns.arcs };
}

function setupOf(network: string, view: StudyView, { facts, window, arcs }: Offer): Setup {
  const offeredSystems = facts.day?.systems ?? [];
  const isWanted = (id: string): boolean => view.systems?.some((one) => one === id[0]) ?? true;
  const observing = [...new Set(arcs.station.filter((_, arc) => isWanted(arcs.satellite[arc])))];
  const candidates = facts.stations.filter(({ code }) => observing.includes(code));
  const asked = candidates.filter(({ code }) => view.stations?.includes(code));
  const chosen =
    asked.length > 0
      ? asked
      : spreadStations(candidates, facts.centre ?? candidates[0], DEFAULT_STATION_COUNT);
  const stations = chosen.map(({ code }) => code).sort();
  const preset = !view.window && view.satellites.size === 0 && facts.publishedStudy;
  const first = facts.publishedStudy?.satellitesByStation[0]?.station;
  const { shellHeightKm: height, mask } = facts.settings;
  return {
    ...view,
    network,
    facts,
    window: view.window ?? window,
    observing,
    offeredSystems,
    stations,
    station: [view.station, first].find((code) => code && stations.includes(code)) ?? stations[0],
    satellites: preset ? publishedSatellites(preset) : view.satellites,
    defaults: { ...DEFAULT_ORDERS, height, mask },
  };
}

/** While `settled` is false, the set-up has the stations of the window before, for display only. */
export function useSetup(network: NetworkSummary): {
  setup?: Setup;
  settled: boolean;
  error?: Error;
  reload(): void;
} {
  const parameters = useStore(urlParameters);
  const view = useMemo(() => studyViewOf(parameters), [parameters]);
  const { data, stale, error, reload } = useLoaded(
    JSON.stringify([network.id, view.window]),
    (signal) => loadOffer(network.id, view.window, signal),
  );
  const setup = useMemo(() => stale && setupOf(network.id, view, stale), [network.id, view, stale]);
  return { setup, settled: data !== undefined, error, reload };
}

/** Also writes down what was a default until now, so that the link keeps its meaning. */
export function changeSetup(setup: Setup, changes: Record<string, string | null>): void {
  setUrlParameters({
    network: setup.network,
    ...windowText(setup.window),
    satellites: satellitesText(setup.satellites),
    ...changes,
  });
}
