import { type LatLon, RADIANS_PER_DEGREE } from "@ionoscope/gnss";

/** Along the Earth-fixed axes. Mutable, so that the inner loops allocate nothing. */
export interface Vector {
  x: number;
  y: number;
  z: number;
}

export function dot(a: Vector, b: Vector): number {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

/** The unit vector that points up at a place. */
export function upAt({ latitudeDeg, longitudeDeg }: LatLon): Vector {
  const fromAxis = Math.cos(latitudeDeg * RADIANS_PER_DEGREE);
  return {
    x: fromAxis * Math.cos(longitudeDeg * RADIANS_PER_DEGREE),
    y: fromAxis * Math.sin(longitudeDeg * RADIANS_PER_DEGREE),
    z: Math.sin(latitudeDeg * RADIANS_PER_DEGREE),
  };
}

/** The place under a vector of any length. */
export function placeUnder({ x, y, z }: Vector): LatLon {
  return {
    latitudeDeg: Math.atan2(z, Math.hypot(x, y)) / RADIANS_PER_DEGREE,
    longitudeDeg: Math.atan2(y, x) / RADIANS_PER_DEGREE,
  };
}

/** The horizontal unit vector at a place, `azimuthDeg` clockwise from north. */
export function headingAt({ latitudeDeg, longitudeDeg }: LatLon, azimuthDeg: number): Vector {
  const north = upAt({ latitudeDeg: latitudeDeg + 90, longitudeDeg });
  const east = upAt({ latitudeDeg: 0, longitudeDeg: longitudeDeg + 90 });
  return turnedTowards(north, east, azimuthDeg * RADIANS_PER_DEGREE);
}

/** `from`, turned by an angle towards a unit vector at right angles to it. */
export function turnedTowards(from: Vector, towards: Vector, angleRad: number): Vector {
  const [cos, sin] = [Math.cos(angleRad), Math.sin(angleRad)];
  return {
    x: cos * from.x + sin * towards.x,
    y: cos * from.y + sin * towards.y,
    z: cos * from.z + sin * towards.z,
  };
}
