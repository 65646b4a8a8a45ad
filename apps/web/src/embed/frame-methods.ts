import { formatGpsTime } from "@ionoscope/gnss";
import {
  type Methods,
  type PointAnswer,
  type PointQuery,
  VIEW_OPTIONS,
  type ViewOptions,
} from "../element/protocol";
import { graphql } from "../graphql/graphql";
import { request } from "../graphql/request";
import { setToken } from "../graphql/token";
import { playing } from "../map/playing";
import { networkChange, viewOf } from "../map/view";
import { chooseNetwork, NetworksQuery } from "../shell/network-gate";
import { setUrlParameters, urlParameters } from "../shell/url-state";
import { optionFault } from "./option-fault";

const EmbedPointQuery = graphql(`
  query EmbedPoint(
    $network: ID!, $kind: ModelKind!, $station: String, $latitude: Float!, $longitude: Float!, $time: GpsTime!
  ) {
    surface(network: $network, kind: $kind, station: $station) {
      point(latitude: $latitude, longitude: $longitude, time: $time) { time vtec sigma l1Delay }
    }
  }
`);

function getView(): ViewOptions {
  const inForce = (name: string): string | null => {
    const text = urlParameters.get().get(name) || null;
    return optionFault(name, text) ? null : text;
  };
  return Object.fromEntries(VIEW_OPTIONS.map((name) => [name, inForce(name)]));
}

/** Stricter than the URL: a damaged link should still open, but a program should hear of its mistake. */
function setView(options: ViewOptions): void {
  const changes: Record<string, string | null> = {};
  for (const [name, value] of Object.entries(options ?? {})) {
    const text = String(value ?? "") || null;
    const fault = optionFault(name, text);
    if (fault) throw new Error(fault);
    if (value !== undefined) changes[name] = text;
  }
  const isOtherNetwork = "network" in changes && changes.network !== getView().network;
  setUrlParameters({
    ...(isOtherNetwork && networkChange(changes.network)),
    // One thing is selected at a time.
    ...((changes.point || changes.station) && { point: null, station: null }),
    ...changes,
  });
}

async function queryPoint({ latitude, longitude, time }: PointQuery): Promise<PointAnswer> {
  const parameters = urlParameters.get();
  const { model, fit, timeGps } = viewOf(parameters);
  const { networks } = await request(NetworksQuery, {});
  const network = chooseNetwork(networks, parameters.get("network"));
  if (!network?.latestTime) throw new Error("The map shows no network with data.");
  const asked = {
    latitude,
    longitude,
    time: time ?? (timeGps ? formatGpsTime(timeGps) : network.latestTime),
  };
  const { surface } = await request(EmbedPointQuery, {
    network: network.id,
    kind: model,
    station: fit,
    ...asked,
  });
  return {
    ...asked,
    vtec: null,
    sigma: null,
    l1Delay: null,
    ...surface.point,
    simulated: network.simulated,
  };
}

/** What a parent page may ask of the frame. */
export const frameMethods: Methods = {
  getView,
  setView,
  queryPoint,
  play: () => playing.set(true),
  pause: () => playing.set(false),
  setToken: (token) => setToken(token ? String(token) : null),
};
