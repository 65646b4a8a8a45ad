import type { SurfaceScale } from "../data/day-scales";
import type { Scene } from "../data/use-scene";
import type { ContourLine } from "./contour-lines";
import { drawContours, labelContours } from "./draw-contours";
import { drawGraticule } from "./draw-graticule";
import { drawPlaces, type NamedPlace, type PaintedSurface } from "./draw-places";
import { drawPointMark, placeStations, type StationMark, screenPositionOf } from "./draw-stations";
import { drawTrails, placeSatelliteTags } from "./draw-trails";
import { boxRound, type Sheet } from "./sheet";
import { type Trail, trailsOf } from "./trails";

/** What the renderer keeps from one drawing to the next. */
export interface Backdrop {
  surface?: PaintedSurface & { scale: SurfaceScale; contours: ContourLine[] };
  places: NamedPlace[];
  highlighted: string | null;
}

/** What the pointer can hit. */
export interface Drawn {
  trails: Trail[];
  stations: StationMark[];
}

/**
 * Draws all that moves with time, but for the surface. On a canvas it is in step with each frame of
 * play; as MapLibre sources it would be tiled in a worker and arrive late.
 */
export function drawOverlay(
  sheet: Sheet,
  scene: Scene,
  { surface, places, highlighted }: Backdrop,
): Drawn {
  const { context } = sheet;
  context.clearRect(0, 0, sheet.width, sheet.height);
  context.lineCap = "round";
  context.lineJoin = "round";
  context.textAlign = "center";
  context.textBaseline = "middle";

  const trails = trailsOf(scene, sheet);
  const stations = scene.stations.map((one) => ({
    code: one.code,
    ...screenPositionOf(sheet, one),
  }));
  const ofStation = trails.filter(({ arc }) => arc.station === scene.station);
  const inFocus = ofStation.length > 0 ? ofStation : trails;
  const picked = trails.filter(({ arc }) => arc.satellite === highlighted);

  // Room is given by importance, and ink is laid the other way round.
  const drawStations = placeStations(sheet, stations, scene.station);
  const pointed = scene.point && screenPositionOf(sheet, scene.point);
  if (pointed) sheet.taken.push(boxRound(pointed.x, pointed.y, 12, 12));
  const tags = placeSatelliteTags(sheet, inFocus, highlighted);

  drawGraticule(sheet);
  if (surface) drawContours(sheet, surface.contours, surface.scale);
  const crowded = inFocus.length > 250;
  if (inFocus !== trails)
    drawTrails(sheet, scene, trails, { widthPx: 1, casingPx: 0.5, opacity: 0.25 });
  drawTrails(sheet, scene, inFocus, {
    widthPx: crowded ? 1.2 : inFocus === trails ? 2.2 : 3,
    casingPx: crowded ? 0.3 : 0.7,
    opacity: picked.length > 0 ? 0.35 : 1,
  });
  if (surface) labelContours(sheet, surface.contours, surface.scale);
  drawPlaces(sheet, places, surface);
  drawTrails(sheet, scene, picked, { widthPx: 3.4, casingPx: 1.3, opacity: 1 });
  for (const draw of tags) draw();
  drawStations();
  if (pointed) drawPointMark(sheet, pointed.x, pointed.y);
  return { trails: inFocus, stations };
}
