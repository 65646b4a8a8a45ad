import { decimalsOf } from "../../colour/colour-scale";
import { formatNumber } from "../../shell/format-number";
import type { SurfaceScale } from "../data/day-scales";
import type { ContourLine } from "./contour-lines";
import { brightnessOf, DARK_BELOW } from "./palette";
import { boxRound, claim, type Sheet, screenX, screenY, writeInClearing } from "./sheet";

const STRENGTH_STEPS = 5;
const SHORTEST_LABELLED_PX = 70;
/** Labels sit where their line passes a fixed meridian, so they glide rather than jump in play. */
const LABEL_MERIDIAN_SHARE = 0.36;

function inkOn({ palette }: Sheet, scale: SurfaceScale, level: number): string {
  const cover = palette.surfaceOpacity;
  const brightness = cover * brightnessOf(scale, level) + (1 - cover) * palette.landBrightness;
  return brightness < DARK_BELOW ? "#ffffff" : "#111a26";
}

export function drawContours(sheet: Sheet, lines: ContourLine[], scale: SurfaceScale): void {
  const { context } = sheet;
  context.lineWidth = 0.9;
  for (const { level, points } of lines) {
    context.strokeStyle = inkOn(sheet, scale, level);
    // Curves from midpoint to midpoint, which stay smooth however far the map is zoomed in.
    const midpoint = (index: number): [number, number] => {
      const [from, to] = [
        points[Math.max(0, index - 1)],
        points[Math.min(points.length - 1, index)],
      ];
      return [screenX(sheet, (from.x + to.x) / 2), screenY(sheet, (from.y + to.y) / 2)];
    };
    const strengthOf = (index: number): number =>
      Math.round(points[index].strength * STRENGTH_STEPS);
    for (let index = 0; index < points.length; ) {
      const strength = strengthOf(index);
      context.beginPath();
      context.moveTo(...midpoint(index));
      for (; index < points.length && strengthOf(index) === strength; index++) {
        const { x, y } = points[index];
        context.quadraticCurveTo(screenX(sheet, x), screenY(sheet, y), ...midpoint(index + 1));
      }
      context.globalAlpha = (0.5 * strength) / STRENGTH_STEPS;
      context.stroke();
    }
  }
  context.globalAlpha = 1;
}

export function labelContours(sheet: Sheet, lines: ContourLine[], scale: SurfaceScale): void {
  const { context } = sheet;
  context.font = `600 11px ${sheet.font}`;

  for (const { level, points } of lines) {
    const onScreen = points.map(({ x, y, strength }) => ({
      x: screenX(sheet, x),
      y: screenY(sheet, y),
      strength,
    }));
    const spots = onScreen.slice(2, -2).flatMap((point, index) => {
      if (point.strength < 0.85) return [];
      const [from, to] = [onScreen[index], onScreen[index + 4]];
      const lengthPx = Math.hypot(to.x - from.x, to.y - from.y) / 4;
      return { ...point, lengthPx, angle: Math.atan((to.y - from.y) / (to.x - from.x)) || 0 };
    });
    if (spots.reduce((sum, { lengthPx }) => sum + lengthPx, 0) < SHORTEST_LABELLED_PX) continue;

    const text = formatNumber(level, decimalsOf(scale.contourStep));
    const halfWidth = context.measureText(text).width / 2 + 3;
    const fromMeridian = ({ x }: { x: number }): number =>
      Math.abs(x - LABEL_MERIDIAN_SHARE * sheet.width);
    const spot = spots
      .sort((a, b) => fromMeridian(a) - fromMeridian(b))
      .find(({ x, y }) => claim(sheet, boxRound(x, y, halfWidth, 11)));
    if (!spot) continue;
    context.save();
    context.translate(spot.x, spot.y);
    context.rotate(spot.angle);

    context.fillStyle = inkOn(sheet, scale, level);
    writeInClearing(context, text, 0, 0.5);
    context.restore();
  }
}
