import { multiplesOf } from "../../colour/colour-scale";
import { latitudeOfMercatorY, longitudeNear, mercatorX, mercatorY } from "../mercator";
import { boxRound, claim, type Sheet, screenX, screenY } from "./sheet";

const STEPS_DEG = [0.1, 0.25, 0.5, 1, 2, 5, 10, 30];
const LEAST_SPACING_PX = 130;

function degreesText(deg: number, negative: string, positive: string): string {
  const size = +Math.abs(deg).toFixed(2);
  return size % 180 === 0 ? `${size}°` : `${size}°${deg < 0 ? negative : positive}`;
}

/** Meridians labelled along the top, parallels along the right. */
export function drawGraticule(sheet: Sheet): void {
  const { context, width, height, worldPx, originX, originY, palette } = sheet;
  const stepDeg = STEPS_DEG.find((step) => (step / 360) * worldPx >= LEAST_SPACING_PX) ?? 60;
  const longitudeAt = (px: number): number => ((px - originX) / worldPx - 0.5) * 360;
  const latitudeAt = (px: number): number => latitudeOfMercatorY((px - originY) / worldPx);

  context.font = `10px ${sheet.font}`;
  context.fillStyle = palette.label;
  context.beginPath();
  for (const deg of multiplesOf(stepDeg, longitudeAt(0), longitudeAt(width))) {
    const x = Math.round(screenX(sheet, mercatorX(deg))) + 0.5;
    context.moveTo(x, 16);
    context.lineTo(x, height);
    if (x > 20 && x < width - 20)
      context.fillText(degreesText(longitudeNear(deg, 0), "W", "E"), x, 9);
  }
  for (const deg of multiplesOf(stepDeg, latitudeAt(height), latitudeAt(0))) {
    const y = Math.round(screenY(sheet, mercatorY(deg))) + 0.5;
    const label = degreesText(deg, "S", "N");
    const labelWidth = context.measureText(label).width + 8;
    context.moveTo(0, y);
    context.lineTo(width - labelWidth, y);
    const x = width - labelWidth / 2;
    if (y > 24 && claim(sheet, boxRound(x, y, labelWidth / 2 - 1, 6)))
      context.fillText(label, x, y);
  }
  context.strokeStyle = palette.graticule;
  context.lineWidth = 1;
  context.stroke();
}
