import { systemColour } from "../../colour/system-colours";
import type { Arc } from "../data/tracks";
import type { Scene } from "../data/use-scene";
import { boxRound, placeTag, type Sheet } from "./sheet";
import type { Trail } from "./trails";

const HEAD_RADIUS_PX = 3.4;
const DARK_CASING = "rgba(17, 26, 38, 0.6)";
/** Neighbouring colours are stroked as one path; fewer, larger paths draw much faster. */
const COLOUR_MASK = 0b1111_1100;

function colourOf(sheet: Sheet, scene: Scene, arc: Arc, row: number): string {
  const { colouring, trackScale } = scene;
  if (colouring === "system") return systemColour(arc.satellite);
  const value = colouring === "residual" ? arc.residual[row] : arc.vtec[row];
  if (!trackScale || Number.isNaN(value)) return sheet.palette.blank;
  return trackScale.colours[(trackScale.stepOf(value) & COLOUR_MASK) + 2];
}

export function drawTrails(
  sheet: Sheet,
  scene: Scene,
  trails: Trail[],
  look: { widthPx: number; casingPx: number; opacity: number },
): void {
  const { context, palette } = sheet;
  // Residuals near zero are almost white.
  const pale = scene.colouring === "residual";
  const casing = new Path2D();
  const byColour = new Map<string, Path2D>();
  for (const { arc, points } of trails) {
    let path: Path2D | undefined;
    let pathColour = "";
    casing.moveTo(points[0].x, points[0].y);
    for (let index = 1; index < points.length; index++) {
      const [from, to] = [points[index - 1], points[index]];
      const colour = colourOf(sheet, scene, arc, from.row);
      if (!path || colour !== pathColour) {
        path = byColour.get(colour) ?? new Path2D();
        pathColour = colour;
        byColour.set(colour, path);
        path.moveTo(from.x, from.y);
      }
      path.lineTo(to.x, to.y);
      casing.lineTo(to.x, to.y);
    }
  }
  context.globalAlpha = look.opacity;
  if (look.casingPx > 0) {
    context.strokeStyle = pale ? DARK_CASING : palette.casing;
    context.lineWidth = look.widthPx + 2 * look.casingPx;
    context.stroke(casing);
  }
  context.lineWidth = look.widthPx;
  for (const [colour, path] of byColour) {
    context.strokeStyle = colour;
    context.stroke(path);
  }
  context.lineWidth = 1.4;
  context.strokeStyle = pale ? DARK_CASING : "#ffffff";
  for (const { arc, head } of trails) {
    if (!head) continue;
    context.beginPath();
    context.arc(head.x, head.y, HEAD_RADIUS_PX + look.widthPx / 4, 0, 2 * Math.PI);
    context.fillStyle = colourOf(sheet, scene, arc, head.row);
    context.fill();
    context.stroke();
  }
  context.globalAlpha = 1;
}

/** One tag for each satellite, beside the easternmost of its pierce points. */
export function placeSatelliteTags(
  sheet: Sheet,
  trails: Trail[],
  highlighted: string | null,
): (() => void)[] {
  const { palette } = sheet;
  const heads = new Map<string, { x: number; y: number }[]>();
  for (const { arc, head } of trails) {
    if (!head) continue;
    heads.set(arc.satellite, [...(heads.get(arc.satellite) ?? []), head]);
    sheet.taken.push(boxRound(head.x, head.y, HEAD_RADIUS_PX, HEAD_RADIUS_PX));
  }
  return [...heads].map(([satellite, points]) => {
    const easternmost = points.reduce((best, point) => (point.x > best.x ? point : best));
    const look =
      satellite === highlighted
        ? { fill: palette.accent, ink: palette.onAccent, weight: 550 }
        : { fill: palette.tag, ink: palette.tagInk, weight: 550 };
    return placeTag(sheet, satellite, { ...easternmost, radiusPx: HEAD_RADIUS_PX + 2 }, look);
  });
}
