import type { LayerSpecification, StyleSpecification } from "maplibre-gl";
import { serverPath } from "../../shell/base-path";
import type { ServerConfig } from "../../shell/server-gate";
import { BASEMAP_MAX_ZOOM } from "./basemap-zoom";
import type { MapPalette } from "./palette";

/** The surface goes under this layer of the built-in style. */
export const ABOVE_SURFACE = "rivers";
/** Drawn by draw-places.ts. */
export const PLACES = { source: "basemap", layer: "places" };

/** The operator's style or tiles if there are any, else the built-in basemap. */
export function basemapStyle(
  basemap: ServerConfig["basemap"],
  palette: MapPalette,
): StyleSpecification | string {
  if (basemap && "styleUrl" in basemap) return basemap.styleUrl;
  const water: LayerSpecification = {
    id: "water",
    type: "background",
    paint: { "background-color": palette.water },
  };
  if (basemap) {
    const { tileUrl, attribution = "" } = basemap;
    return {
      version: 8,
      sources: { tiles: { type: "raster", tiles: [tileUrl], tileSize: 256, attribution } },
      layers: [water, { id: "tiles", type: "raster", source: "tiles" }],
    };
  }
  const from = (layer: string): { source: string; "source-layer": string } => ({
    source: "basemap",
    "source-layer": layer,
  });
  const shore = { "line-color": palette.coast, "line-width": 0.7 };
  return {
    version: 8,
    sources: {
      basemap: {
        type: "vector",
        tiles: [location.origin + serverPath("/basemap/{z}-{x}-{y}.pbf")],
        maxzoom: BASEMAP_MAX_ZOOM,
        attribution: `<a href="${serverPath("/credits.txt")}" target="_blank">Natural Earth · GeoNames (CC BY)</a>`,
      },
    },
    layers: [
      water,
      {
        id: "land",
        type: "fill",
        ...from("land"),
        paint: { "fill-color": palette.land, "fill-antialias": false },
      },
      {
        id: "lakes",
        type: "fill",
        ...from("lakes"),
        paint: { "fill-color": palette.water, "fill-antialias": false },
      },
      {
        id: ABOVE_SURFACE,
        type: "line",
        ...from("rivers"),
        minzoom: 2.5,
        paint: {
          "line-color": palette.river,
          "line-width": ["interpolate", ["linear"], ["zoom"], 3, 0.6, 8, 1.6],
        },
      },
      { id: "coast", type: "line", ...from("land"), paint: shore },
      { id: "lake-shores", type: "line", ...from("lakes"), minzoom: 3, paint: shore },
      // Unseen, but a magnified tile keeps only what some layer uses.
      { id: "places", type: "circle", ...from(PLACES.layer), paint: { "circle-radius": 0 } },
    ],
  };
}
