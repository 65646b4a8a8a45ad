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

interface Box {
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

/** Finds room for a tag beside a mark or on a leader, and returns what draws it, if there was any. */
export function placeTag(
  sheet: Sheet,
  text: string,
  mark: { x: number; y: number; radiusPx: number; leaderPx?: number },
  look: { fill: string; ink: string; weight: number },
): () => void {
  const { context } = sheet;
  const font = `${look.weight} 10.5px ${sheet.font}`;
  context.font = font;
  const halfWidth = context.measureText(text).width / 2 + 4;
  const boxAt = (gapPx: number): Box | undefined =>
    SIDES.map(([east, south]) =>
      boxRound(
        mark.x + east * (gapPx + halfWidth),
        mark.y + south * (gapPx + TAG_HALF_HEIGHT_PX),
        halfWidth,
        TAG_HALF_HEIGHT_PX,
      ),
    ).find((candidate) => claim(sheet, candidate));
  const beside = boxAt(mark.radiusPx + 1.5);
  const box = beside ?? (mark.leaderPx ? boxAt(mark.leaderPx) : undefined);
  return () => {
    if (!box) return;
    if (!beside) {
      context.beginPath();
      context.moveTo(mark.x, mark.y);
      context.lineTo(
        Math.max(box.left, Math.min(box.right, mark.x)),
        Math.max(box.top, Math.min(box.bottom, mark.y)),
      );
      context.strokeStyle = look.fill;
      context.lineWidth = 1;
      context.stroke();
    }
    context.beginPath();
    context.roundRect(box.left, box.top + 0.5, 2 * halfWidth, 2 * TAG_HALF_HEIGHT_PX - 1, 4);
    context.fillStyle = look.fill;
    context.fill();
    context.font = font;
    context.fillStyle = look.ink;
    context.fillText(text, box.left + halfWidth, box.top + TAG_HALF_HEIGHT_PX + 0.5);
  };
}

/** Writes a label after rubbing out the lines round its letters. */
export function writeInClearing(
  context: CanvasRenderingContext2D,
  text: string,
  x: number,
  y: number,
): void {
  context.globalCompositeOperation = "destination-out";
  context.strokeStyle = "#000";
  context.lineWidth = 5;
  context.strokeText(text, x, y);
  context.globalCompositeOperation = "source-over";
  context.fillText(text, x, y);
}
