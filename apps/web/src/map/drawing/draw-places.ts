import type { MapLibreMap } from "maplibre-gl";
import type { ColourScale } from "../../colour/colour-scale";
import type { Language } from "../../shell/language";
import type { Place } from "../view";
import { PLACES } from "./basemap-style";
import { screenPositionOf } from "./draw-stations";
import { brightnessOf, DARK_BELOW } from "./palette";
import { type Raster, strengthAt } from "./raster";
import { claim, type Sheet, writeInClearing } from "./sheet";

/** Places that are shown from this zoom on are the major cities. */
const MAJOR_ZOOM = 3;

export interface NamedPlace extends Place {
  name: string;
  /** The first zoom that shows it. */
  zoom: number;
}

/** The places in the basemap's loaded tiles that this zoom shows, the most important first. */
export function loadedPlaces(map: MapLibreMap, language: Language): NamedPlace[] {
  if (!map.getSource(PLACES.source)) return [];
  return map
    .querySourceFeatures(PLACES.source, {
      sourceLayer: PLACES.layer,
      filter: ["<=", ["get", "zoom"], map.getZoom() + 0.25],
    })
    .flatMap(({ geometry, properties: { name, zh, zoom } }) => {
      if (geometry.type !== "Point") return [];
      const [longitude, latitude] = geometry.coordinates;
      return { name: (language === "zh" && zh) || name, zoom, latitude, longitude };
    })
    .sort((a, b) => a.zoom - b.zoom);
}

export interface PaintedSurface {
  raster: Raster;
  scale: ColourScale;
}

/** From 0 to 255: the brightness of the land with the surface over it, at a CSS pixel. */
function brightnessAt(
  sheet: Sheet,
  surface: PaintedSurface | undefined,
  x: number,
  y: number,
): number {
  const { landBrightness, surfaceOpacity } = sheet.palette;
  if (!surface) return landBrightness;
  const { raster, scale } = surface;
  const across = ((x - sheet.originX) / sheet.worldPx - raster.left) / (raster.right - raster.left);
  const down = ((y - sheet.originY) / sheet.worldPx - raster.top) / (raster.bottom - raster.top);
  if (!(across >= 0 && across < 1 && down >= 0 && down < 1)) return landBrightness;
  const pixel = Math.floor(down * raster.height) * raster.width + Math.floor(across * raster.width);
  const cover = surfaceOpacity * strengthAt(raster, pixel);
  return (
    landBrightness + (cover && cover * (brightnessOf(scale, raster.values[pixel]) - landBrightness))
  );
}

/** Drawn here, not by MapLibre, to take an ink that reads on the surface and to yield to our labels. */
export function drawPlaces(sheet: Sheet, places: NamedPlace[], surface?: PaintedSurface): void {
  const { context, palette } = sheet;
  context.font = `450 11px ${sheet.font}`;
  context.textAlign = "left";
  for (const place of places) {
    const { x, y } = screenPositionOf(sheet, place);
    if (x < 0 || y < 24 || x > sheet.width || y > sheet.height - 26) continue;
    const widthPx = context.measureText(place.name).width;
    const beside = [
      [x + 5, y],
      [x - 5 - widthPx, y],
    ];
    // A city may well have a station in it. Its name then stands above or below that.
    const apart =
      place.zoom <= MAJOR_ZOOM ? [-17, 17].map((shift) => [x - widthPx / 2, y + shift]) : [];
    const spot = [...beside, ...apart].find(([left, middle]) =>
      claim(sheet, {
        left: left - 6,
        right: left + widthPx + 6,
        top: middle - 7,
        bottom: middle + 7,
      }),
    );
    if (!spot) continue;
    const [left, middle] = spot;
    const brightness = brightnessAt(sheet, surface, left + widthPx / 2, y);
    const onBare = Math.abs(brightness - palette.landBrightness) < 30;
    const onSurface =
      brightness < DARK_BELOW ? "rgba(255, 255, 255, 0.9)" : "rgba(12, 20, 32, 0.85)";
    context.fillStyle = onBare ? palette.label : onSurface;
    writeInClearing(context, place.name, left, middle + 0.5);
    context.beginPath();
    context.arc(x, y, 1.6, 0, 2 * Math.PI);
    context.fill();
  }
  context.textAlign = "center";
}
