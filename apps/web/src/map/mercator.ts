import { RADIANS_PER_DEGREE } from "@ionoscope/gnss";

const LIMIT_DEG = 85.051129;

/** Web Mercator's unit square: 0 at 180° W, 1 at 180° E. */
export const mercatorX = (longitudeDeg: number): number => longitudeDeg / 360 + 0.5;

/** Web Mercator's unit square: 0 at the northern edge, 1 at the southern. */
export function mercatorY(latitudeDeg: number): number {
  const limitedDeg = Math.max(-LIMIT_DEG, Math.min(LIMIT_DEG, latitudeDeg));
  return 0.5 - Math.asinh(Math.tan(limitedDeg * RADIANS_PER_DEGREE)) / (2 * Math.PI);
}

export const latitudeOfMercatorY = (y: number): number =>
  Math.atan(Math.sinh((0.5 - y) * 2 * Math.PI)) / RADIANS_PER_DEGREE;

/** The same meridian, written within 180° of `nearDeg`. */
export const longitudeNear = (longitudeDeg: number, nearDeg: number): number =>
  longitudeDeg - 360 * Math.round((longitudeDeg - nearDeg) / 360);
