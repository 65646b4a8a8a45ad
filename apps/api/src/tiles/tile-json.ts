import type { NetworkRecord } from "@ionoscope/archive";
import { formatGpsTime, RADIANS_PER_DEGREE, wrapLongitudeDeg } from "@ionoscope/gnss";
import type { Bounds } from "@ionoscope/ionosphere";
import { rampColour } from "./paint-tile";
import type { TileTask } from "./render-tile";
import { MERCATOR_LIMIT_DEG, TILE_PIXELS } from "./tile-geometry";

interface TileLayerDescription extends Pick<TileTask, "quantity" | "timeGps" | "scale"> {
  url: string;
  network: NetworkRecord;
  surfaceName: string;
  /** Of the pierce points. */
  bounds: Bounds;
}

/** A pixel is under a kilometre here. Clients enlarge these tiles rather than fetch more. */
const FINEST_USEFUL_ZOOM = 8;
/** How far past the pierce points the fade reaches, in degrees of arc. */
const FADE_DEG = 7;
const LEGEND_STOPS = 9;

/** TileJSON's bounds cannot cross 180°, so a layer that does claims every longitude. */
function visibleBounds({ westDeg, southDeg, eastDeg, northDeg }: Bounds): number[] {
  const south = Math.max(southDeg - FADE_DEG, -MERCATOR_LIMIT_DEG);
  const north = Math.min(northDeg + FADE_DEG, MERCATOR_LIMIT_DEG);
  const fadeDeg = Math.ceil(FADE_DEG / Math.cos(Math.max(-south, north) * RADIANS_PER_DEGREE));
  const [west, east] = [westDeg - fadeDeg, eastDeg + fadeDeg];
  return west < -180 || east > 180 ? [-180, south, 180, north] : [west, south, east, north];
}

/** TileJSON 3.0.0. Clients show `attribution` as HTML, so it holds no text of the operator's. */
export function tileJson(layer: TileLayerDescription): object {
  const { network, bounds, scale, quantity } = layer;
  const time = formatGpsTime(layer.timeGps);
  const label = network.simulated ? " (simulated data)" : "";
  const what = quantity === "vtec" ? "VTEC" : "Standard error of VTEC";
  return {
    tilejson: "3.0.0",
    name: `${network.id} ${quantity}${label}`,
    description: `${what} in TECU from the ${layer.surfaceName}, at ${time} GPS time${label}`,
    attribution: `Ionoscope${label}`,
    tiles: [layer.url],
    tileSize: TILE_PIXELS,
    minzoom: 0,
    maxzoom: FINEST_USEFUL_ZOOM,
    bounds: visibleBounds(bounds),
    center: [
      wrapLongitudeDeg((bounds.westDeg + bounds.eastDeg) / 2),
      (bounds.southDeg + bounds.northDeg) / 2,
      4,
    ],
    ionoscope: {
      time,
      simulated: network.simulated,
      unit: "TECU",
      ...scale,
      colours: Array.from({ length: LEGEND_STOPS }, (_, stop) =>
        rampColour(stop / (LEGEND_STOPS - 1)),
      ),
    },
  };
}
