import { bracket, valueIn } from "../data/bracket";
import { type Arc, TRACK_STEP_SECONDS } from "../data/tracks";
import type { Scene } from "../data/use-scene";
import { screenX, screenY, type Viewport } from "./sheet";

interface TrailPoint {
  x: number;
  y: number;
  /** The arc's sample here, or the one before. */
  row: number;
}

/** The part of an arc that is on show, in CSS pixels. */
export interface Trail {
  arc: Arc;
  points: TrailPoint[];
  /** The present pierce point, if the satellite is being tracked. */
  head?: TrailPoint;
}

export function trailsOf(scene: Scene, viewport: Viewport): Trail[] {
  const { timeGps, sinceGps, untilGps } = scene;
  const trails: Trail[] = [];
  for (const arc of scene.colouring === "off" ? [] : scene.arcs) {
    const { timesGps } = arc;
    if (timesGps[0] - TRACK_STEP_SECONDS > untilGps || timesGps[timesGps.length - 1] < sinceGps)
      continue;
    const pointAt = (atGps: number, reachSeconds: number): TrailPoint | undefined => {
      const at = bracket(timesGps, atGps, reachSeconds);
      if (!at) return undefined;
      const [x, y] = [valueIn(arc.x, at), valueIn(arc.y, at)];
      return { x: screenX(viewport, x), y: screenY(viewport, y), row: at.before };
    };
    const tail = pointAt(sinceGps, 0);
    const head = pointAt(timeGps, TRACK_STEP_SECONDS);
    const points = tail ? [tail] : [];
    for (
      let row = tail ? tail.row + 1 : 0;
      row < timesGps.length && timesGps[row] < untilGps;
      row++
    ) {
      points.push({ x: screenX(viewport, arc.x[row]), y: screenY(viewport, arc.y[row]), row });
    }
    if (head && untilGps === timeGps) points.push(head);
    if (points.length > 0) trails.push({ arc, points, head });
  }
  return trails;
}

/** The trail that passes nearest to a pixel, if one is within reach. */
export function trailNear(
  trails: Trail[],
  x: number,
  y: number,
  reachPx: number,
): { arc: Arc; row: number } | undefined {
  let nearest: { arc: Arc; row: number } | undefined;
  let nearestPx = reachPx;
  for (const { arc, points } of trails) {
    points.forEach((from, index) => {
      const to = points[index + 1] ?? from;
      const [alongX, alongY] = [to.x - from.x, to.y - from.y];
      const along = ((x - from.x) * alongX + (y - from.y) * alongY) / (alongX ** 2 + alongY ** 2);
      const share = Math.max(0, Math.min(1, along || 0));
      const distancePx = Math.hypot(from.x + share * alongX - x, from.y + share * alongY - y);
      if (distancePx >= nearestPx) return;
      nearestPx = distancePx;
      nearest = { arc, row: (share < 0.5 ? from : to).row };
    });
  }
  return nearest;
}
