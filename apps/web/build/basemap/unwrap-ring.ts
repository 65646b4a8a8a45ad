import type { Position } from "geojson";
import { longitudeNear } from "../../src/map/mercator";

/**
 * Turns a ring on the sphere into one on the plane: longitudes run on past ±180° from a start near
 * `nearDeg`, where the tiler cuts them. A ring round a pole is closed through that pole.
 */
export function unwrapRing(ring: Position[], nearDeg: number): Position[] {
  let previousDeg = nearDeg;
  const unwrapped = ring.map(([longitude, latitude]) => {
    previousDeg = longitudeNear(longitude, previousDeg);
    return [previousDeg, latitude];
  });
  const [first] = unwrapped;
  if (Math.abs(previousDeg - first[0]) < 180) return unwrapped;
  const poleDeg = 90 * Math.sign(first[1]);
  return [...unwrapped, [previousDeg, poleDeg], [first[0], poleDeg], first];
}
