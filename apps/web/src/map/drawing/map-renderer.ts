import "maplibre-gl/dist/maplibre-gl.css";
import type { ImageSource, MapLibreMap, MapOptions, StyleSpecification } from "maplibre-gl";
import type { Language } from "../../shell/language";
import { tokenValue } from "../../shell/theme";
import type { Scene } from "../data/use-scene";
import { latitudeOfMercatorY, longitudeNear, mercatorX, mercatorY } from "../mercator";
import { ZOOM_RANGE } from "../view";
import { ABOVE_SURFACE } from "./basemap-style";
import { contourLines } from "./contour-lines";
import { type Backdrop, type Drawn, drawOverlay } from "./draw-overlay";
import { loadedPlaces } from "./draw-places";
import type { MapLibre } from "./load-maplibre";
import { type MapPalette, PALETTES } from "./palette";
import { frameAt, paint, rasterOf } from "./raster";

const SURFACE = "ionoscope-surface";
const PIXELS_PER_NODE = { surface: 5, contours: 3 };
type Corners = [[number, number], [number, number], [number, number], [number, number]];
const ANY_CORNERS: Corners = [
  [0, 1],
  [1, 1],
  [1, 0],
  [0, 0],
];

/** MapLibre with the surface in it and the canvas over it. Throws where there is no WebGL. */
export class MapRenderer {
  readonly map: MapLibreMap;
  drawn: Drawn = { trails: [], stations: [] };
  private readonly overlay = document.createElement("canvas");
  private readonly font = tokenValue("--font");
  private palette = PALETTES.light;
  private scene?: Scene;
  private language: Language = "en";
  private readonly backdrop: Backdrop = { places: [], highlighted: null };
  private placesOutdated = true;
  styled = false;

  constructor(maplibre: MapLibre, options: MapOptions) {
    const map = new maplibre.MapLibreMap({
      ...options,
      // With a camera of its own, the map ignores the one in an operator's style.
      zoom: 1,
      minZoom: ZOOM_RANGE.min,
      maxZoom: ZOOM_RANGE.max,
      maxPitch: 0,
      dragRotate: false,
      touchPitch: false,
      attributionControl: false,
      fadeDuration: 0,
    });
    this.map = map;
    map.touchZoomRotate.disableRotation();
    map.keyboard.disableRotation();
    map.addControl(new maplibre.AttributionControl({ compact: false }));
    map.addControl(new maplibre.ScaleControl({ maxWidth: 80 }), "bottom-right");
    this.overlay.style.cssText =
      "position:absolute;inset:0;width:100%;height:100%;pointer-events:none";
    this.overlay.dataset.overlay = "";
    map.getCanvasContainer().after(this.overlay);
    map.on("style.load", () => this.furnishStyle());
    map.on("sourcedata", ({ sourceId }) => {
      if (sourceId !== SURFACE) this.placesOutdated = true;
    });
    map.on("moveend", () => this.namePlaces(this.language));
    map.on("render", () => this.redrawOverlay());
    document.fonts.ready.then(() => map.triggerRepaint());
  }

  setStyle(style: StyleSpecification | string, palette: MapPalette): void {
    this.palette = palette;
    this.styled = false;
    this.map.setStyle(style, { diff: false });
  }

  namePlaces(language: Language): void {
    this.language = language;
    this.placesOutdated = true;
    this.map.triggerRepaint();
  }

  show(scene: Scene, highlighted: string | null): void {
    const last = this.scene;
    this.scene = scene;
    this.backdrop.highlighted = highlighted;
    if (scene.surface !== last?.surface || scene.timeGps !== last?.timeGps) this.updateSurface();
    else this.redrawOverlay();
  }

  private furnishStyle(): void {
    const { map } = this;
    const above =
      map.getLayer(ABOVE_SURFACE)?.id ??
      map.getLayersOrder().find((id) => map.getLayer(id)?.type === "symbol");
    map.addSource(SURFACE, { type: "image", coordinates: ANY_CORNERS });
    const paint = { "raster-opacity": this.palette.surfaceOpacity, "raster-fade-duration": 0 };
    map.addLayer({ id: SURFACE, type: "raster", source: SURFACE, paint }, above);
    this.styled = true;

    this.updateSurface();
  }

  private updateSurface(): void {
    const source = this.styled ? this.map.getSource<ImageSource>(SURFACE) : undefined;
    const surface = this.scene?.surface;
    const frame = this.scene && surface && frameAt(surface.frames, this.scene.timeGps);
    this.map.triggerRepaint();
    if (!frame) {
      this.backdrop.surface = undefined;
      source?.updateImage({ image: new ImageData(1, 1) });
      return;
    }
    const { frames, scale } = surface;
    const contours = contourLines(
      rasterOf(frame, frames, PIXELS_PER_NODE.contours),
      scale.contourStep,
    );
    const raster = rasterOf(frame, frames, PIXELS_PER_NODE.surface);
    this.backdrop.surface = { raster, scale, contours };
    // MapLibre draws an image across 180° only if its middle lies strictly inside the first world.
    const halfWidthDeg = (frames.bounds.east - frames.bounds.west) / 2;
    const wrappedDeg = longitudeNear(frames.bounds.west + halfWidthDeg, 0);
    const middleDeg = Math.max(-179.9999, Math.min(179.9999, wrappedDeg));
    const [west, east] = [middleDeg - halfWidthDeg, middleDeg + halfWidthDeg];
    const [north, south] = [raster.top, raster.bottom].map(latitudeOfMercatorY);
    source?.updateImage({
      image: new ImageData(paint(raster, scale), raster.width),
      coordinates: [
        [west, north],
        [east, north],
        [east, south],
        [west, south],
      ],
    });
  }

  private redrawOverlay(): void {
    const { map, overlay, scene, palette, font } = this;
    const context = overlay.getContext("2d");
    if (!scene || !context) return;
    const { clientWidth: width, clientHeight: height } = map.getContainer();
    const ratio = devicePixelRatio;
    const [widthPx, heightPx] = [Math.round(width * ratio), Math.round(height * ratio)];
    if (overlay.width !== widthPx) overlay.width = widthPx;
    if (overlay.height !== heightPx) overlay.height = heightPx;
    context.setTransform(ratio, 0, 0, ratio, 0, 0);

    const worldPx = 512 * 2 ** map.getZoom();
    const { lng, lat } = map.getCenter();
    // Of the world's copies, draw in the one whose data is nearest to the middle of the screen.
    const copy = Math.round((lng - scene.meridianDeg) / 360);
    const originX = width / 2 - (mercatorX(lng) - copy) * worldPx;
    const originY = height / 2 - mercatorY(lat) * worldPx;
    const sheet = { context, width, height, worldPx, originX, originY, palette, font, taken: [] };
    if (this.placesOutdated && this.styled) {
      this.backdrop.places = loadedPlaces(map, this.language);
      this.placesOutdated = false;
    }
    this.drawn = drawOverlay(sheet, scene, this.backdrop);
  }
}
