import { MEAN_EARTH_RADIUS_KM, type SatelliteId } from "@ionoscope/gnss";

/** In the axes of a `MagneticFrame`. */
export interface Vector {
  x: number;
  y: number;
  z: number;
}

/** A line of sight from the ground. VTEC is the slant TEC of a ray that points straight up. */
export interface Ray {
  timeGps: number;
  /** Unit vectors: from the Earth's centre to the receiver, and along the ray. */
  up: Vector;
  along: Vector;
  sinElevation: number;
  /** See `plasmasphereShare`. */
  plasmasphere: number;
}

export interface ObservedRay extends Ray {
  satellite: SatelliteId;
  /** Its place in the model's list of stations, and in that station's arcs and rays. */
  station: number;
  arc: number;
  row: number;
  stecTecu: number;
}

export function dotProduct(a: Vector, b: Vector): number {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

/** The cosine of the ray's zenith angle where it crosses a shell. */
export function cosZenithAt(ray: Ray, heightKm: number): number {
  const ratio = MEAN_EARTH_RADIUS_KM / (MEAN_EARTH_RADIUS_KM + heightKm);
  return Math.sqrt(1 - ratio * ratio * (1 - ray.sinElevation * ray.sinElevation));
}

/** The unit vector to where the ray crosses a shell. */
export function crossingAt(ray: Ray, heightKm: number): Vector {
  const ratio = MEAN_EARTH_RADIUS_KM / (MEAN_EARTH_RADIUS_KM + heightKm);
  const range = cosZenithAt(ray, heightKm) - ratio * ray.sinElevation;
  return {
    x: ratio * ray.up.x + range * ray.along.x,
    y: ratio * ray.up.y + range * ray.along.y,
    z: ratio * ray.up.z + range * ray.along.z,
  };
}

/** The straight line between the points on the ground under two unit vectors. */
export function chordKm(a: Vector, b: Vector): number {
  const x = a.x - b.x;
  const y = a.y - b.y;
  const z = a.z - b.z;
  return MEAN_EARTH_RADIUS_KM * Math.sqrt(x * x + y * y + z * z);
}

/** The indices of `places`, nearest to `target` first. */
export function byDistanceFrom(target: Vector, places: readonly Vector[]): number[] {
  const distancesKm = places.map((place) => chordKm(target, place));
  return [...places.keys()].sort((a, b) => distancesKm[a] - distancesKm[b]);
}
