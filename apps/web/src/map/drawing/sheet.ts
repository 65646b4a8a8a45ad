import type { MapPalette } from "./palette";

/** Web Mercator's unit square to CSS pixels. The map never turns or tilts, so this is all of it. */
export interface Viewport {
  width: number;
  height: number;
  worldPx: number;
  originX: number;
  originY: number;
}

export const screenX = (viewport: Viewport, x: number): number =>
  viewport.originX + x * viewport.worldPx;
export const screenY = (viewport: Viewport, y: number): number =>
  viewport.originY + y * viewport.worldPx;

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** One drawing of the canvas over the map. */
export interface Sheet extends Viewport {
  context: CanvasRenderingContext2D;
  palette: MapPalette;
  font: string;
  /** The room that labels and marks have taken. */
  taken: Box[];
}

export const boxRound = (x: number, y: number, halfWidth: number, halfHeight: number): Box => ({
  left: x - halfWidth,
  right: x + halfWidth,
  top: y - halfHeight,
  bottom: y + halfHeight,
});

/** Takes the room if it is free and on the sheet. */
export function claim(sheet: Sheet, box: Box): boolean {
  const { left, top, right, bottom } = box;
  if (left < 0 || top < 0 || right > sheet.width || bottom > sheet.height) return false;
  const overlaps = (other: Box): boolean =>
    left < other.right && right > other.left && top < other.bottom && bottom > other.top;
  if (sheet.taken.some(overlaps)) return false;
  sheet.taken.push(box);
  return true;
}

/** Directions in which a label may lie from its mark, the best first. */
const SIDES = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
];
const TAG_HALF_HEIGHT_PX = 8;

/** Finds room for a tag beside a mark, and returns what draws it; without room it draws nothing. */
export function placeTag(
  sheet: Sheet,
  text: string,
  mark: { x: number; y: number; radiusPx: number },
  look: { fill: string; ink: string; weight: number },
): () => void {
  const { context } = sheet;
  const font = `${look.weight} 10.5px ${sheet.font}`;
  context.font = font;
  const halfWidth = context.measureText(text).width / 2 + 4;
  const gap = mark.radiusPx + 1.5;
  const box = SIDES.map(([east, south]) =>
    boxRound(
      mark.x + east * (gap + halfWidth),
      mark.y + south * (gap + TAG_HALF_HEIGHT_PX),
      halfWidth,
      TAG_HALF_HEIGHT_PX,
    ),
  ).find((candidate) => claim(sheet, candidate));
  return () => {
    if (!box) return;
    context.beginPath();
    context.roundRect(box.left, box.top + 0.5, 2 * halfWidth, 2 * TAG_HALF_HEIGHT_PX - 1, 4);
    context.fillStyle = look.fill;
    context.fill();
    context.font = font;
    context.fillStyle = look.ink;
    context.fillText(text, box.left + halfWidth, box.top + TAG_HALF_HEIGHT_PX + 0.5);
  };
}
