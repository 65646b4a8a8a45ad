import { MEAN_EARTH_RADIUS_KM } from "@ionoscope/gnss";
import type { Vector } from "./ray";

/** In Earth radii: from 800 km up to the orbit of GPS, and the edge on a quiet day. */
const BOTTOM = 1 + 800 / MEAN_EARTH_RADIUS_KM;
const TOP = 4.17;
const PLASMAPAUSE_L = 4.5;
const LAYERS = 12;

const RADII = Float64Array.from(
  { length: LAYERS },
  (_, i) => BOTTOM * (TOP / BOTTOM) ** ((i + 0.5) / LAYERS),
);
/** Density falls as r^-1.5 along a field line, and layers thicken in proportion to r. */
const LAYER_WEIGHTS = RADII.map((radius) => radius ** -0.5);

function integrate(upZ: number, alongZ: number, sinElevation: number): number {
  let sum = 0;
  for (let layer = 0; layer < LAYERS; layer++) {
    const radius = RADII[layer];
    const root = Math.sqrt(radius * radius - 1 + sinElevation * sinElevation);
    const z = upZ + (root - sinElevation) * alongZ;
    // McIlwain's L = r/cos²(latitude) names the field line; density goes as 1/L² up to the edge.
    const inverseL = (radius * radius - z * z) / (radius * radius * radius);
    const inside = PLASMAPAUSE_L * inverseL * (PLASMAPAUSE_L * inverseL);
    const eighth = inside * inside * (inside * inside);
    sum += (LAYER_WEIGHTS[layer] * inverseL * inverseL * eighth * radius) / ((1 + eighth) * root);
  }
  return sum;
}

const OVER_EQUATOR = integrate(0, 0, 1);

/** A ray's content of a dipole-shaped plasmasphere; 1 straight up from the geomagnetic equator. */
export function plasmasphereShare(up: Vector, along: Vector, sinElevation: number): number {
  return integrate(up.z, along.z, sinElevation) / OVER_EQUATOR;
}
