import { contours } from "d3-contour";
import { multiplesOf } from "../../colour/colour-scale";
import { type Raster, strengthAt } from "./raster";

export interface ContourLine {
  level: number;
  /** In Web Mercator's unit square, with how strongly the surface is drawn there. */
  points: { x: number; y: number; strength: number }[];
}

const FAINTEST = 0.2;
/** A model gone wrong can span hundreds of steps; then only every so many are drawn. */
const MOST_LEVELS = 30;

/** Contours at the multiples of `step`, broken off where the surface has faded. */
export function contourLines(raster: Raster, step: number): ContourLine[] {
  const { width, height, values, left, right, top, bottom } = raster;
  const strengths = values.map((_, pixel) => strengthAt(raster, pixel));
  let [least, most] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  values.forEach((value, pixel) => {
    if (strengths[pixel] < FAINTEST) return;
    least = Math.min(least, value);
    most = Math.max(most, value);
  });
  if (!(least < most)) return [];
  const levels = multiplesOf(step * Math.ceil((most - least) / step / MOST_LEVELS), least, most);

  // The tracer rings every missing pixel, so a point counts only with drawn pixels all round it.
  const strengthNear = (x: number, y: number): number => {
    if (x < 1 || x >= width - 1) return 0;
    const pixel = Math.floor(y) * width + Math.floor(x);
    const around = [0, -1, 1, -width, width].map((offset) => strengths[pixel + offset] ?? 0);
    return Math.min(...around);
  };
  const lines: ContourLine[] = [];
  const trace = contours().size([width, height]);
  for (const level of levels) {
    for (const ring of trace.contour(values as unknown as number[], level).coordinates.flat()) {
      let points: ContourLine["points"] = [];
      for (const [x, y] of ring) {
        const strength = strengthNear(x, y);
        if (strength >= FAINTEST) {
          if (points.length === 0) lines.push({ level, points });
          points.push({
            x: left + (x / width) * (right - left),
            y: top + (y / height) * (bottom - top),
            strength,
          });
        } else if (points.length > 0) points = [];
      }
    }
  }
  return lines.filter(({ points }) => points.length > 3);
}
