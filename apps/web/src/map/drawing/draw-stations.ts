import { mercatorX, mercatorY } from "../mercator";
import type { Place } from "../view";
import { boxRound, placeTag, type Sheet, screenX, screenY, type Viewport } from "./sheet";

const INK = "#111a26";

export interface StationMark {
  code: string;
  x: number;
  y: number;
}

/** A place in CSS pixels, in the copy of the world that is nearest to the middle of the screen. */
export function screenPositionOf(viewport: Viewport, place: Place): { x: number; y: number } {
  const { worldPx, width } = viewport;
  const x = screenX(viewport, mercatorX(place.longitude));
  return {
    x: x - worldPx * Math.round((x - width / 2) / worldPx),
    y: screenY(viewport, mercatorY(place.latitude)),
  };
}

/** Takes room for the stations' triangles and tags, and returns what draws them. */
export function placeStations(sheet: Sheet, marks: StationMark[], selected?: string): () => void {
  const { context, palette } = sheet;
  const crowded = marks.length > 30 && sheet.worldPx < 512 * 2 ** 6;
  const radiusPx = crowded ? 3.5 : 5.5;
  const selectedLast = marks.toSorted((a, b) => +(a.code === selected) - +(b.code === selected));
  for (const { x, y } of marks) sheet.taken.push(boxRound(x, y, radiusPx, radiusPx));
  const tags = selectedLast
    .toReversed()
    .filter(({ code }) => !crowded || code === selected)
    .map(({ code, x, y }) => {
      const colours =
        code === selected
          ? { fill: palette.accent, ink: palette.onAccent }
          : { fill: INK, ink: "#ffffff" };
      return placeTag(
        sheet,
        code,
        { x, y, radiusPx, leaderPx: marks.length <= 10 ? 24 : 0 },
        { ...colours, weight: 600 },
      );
    });
  return () => {
    for (const draw of tags) draw();
    context.strokeStyle = "#ffffff";
    context.lineWidth = crowded ? 1.8 : 2.6;
    for (const { code, x, y } of selectedLast) {
      const size = code === selected ? 8 : radiusPx;
      context.beginPath();
      context.moveTo(x, y - size);
      context.lineTo(x + size, y + 0.75 * size);
      context.lineTo(x - size, y + 0.75 * size);
      context.closePath();
      context.fillStyle = code === selected ? palette.accent : INK;
      context.stroke();
      context.fill();
    }
  };
}

/** Cross hairs on the place that was asked about. */
export function drawPointMark({ context }: Sheet, x: number, y: number): void {
  const mark = new Path2D("M-13 0h8M5 0h8M0-13v8M0 5v8M-8 0a8 8 0 1 0 16 0a8 8 0 1 0-16 0");
  context.save();
  context.translate(x, y);
  context.strokeStyle = "#ffffff";
  context.lineWidth = 4.5;
  context.stroke(mark);
  context.strokeStyle = INK;
  context.lineWidth = 1.8;
  context.stroke(mark);
  context.restore();
}
