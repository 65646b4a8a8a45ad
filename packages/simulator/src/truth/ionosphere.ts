import { type GpsSeconds, MEAN_EARTH_RADIUS_KM } from "@ionoscope/gnss";
import { dot, placeUnder, type Vector } from "../vector";

/** A spherical shell of electrons at one moment. */
export interface Layer {
  heightKm: number;
  /** `up` is the unit vector to the place. */
  verticalTecu(up: Vector): number;
}

export type Ionosphere = (timeGps: GpsSeconds) => Layer[];

export type VtecFunction = (
  latitudeDeg: number,
  longitudeDeg: number,
  timeGps: GpsSeconds,
) => number;

export interface ThinShell {
  heightKm: number;
  vtecTecu: VtecFunction;
}

export function thinShellIonosphere({ heightKm, vtecTecu }: ThinShell): Ionosphere {
  return (timeGps) => [
    {
      heightKm,
      verticalTecu(up: Vector): number {
        const { latitudeDeg, longitudeDeg } = placeUnder(up);
        return vtecTecu(latitudeDeg, longitudeDeg, timeGps);
      },
    },
  ];
}

export function verticalTecuThrough(layers: readonly Layer[], up: Vector): number {
  let sumTecu = 0;
  for (const layer of layers) sumTecu += layer.verticalTecu(up);
  return sumTecu;
}

/** Intersects the ray with each sphere; no formula is shared with the code that fits models. */
export function slantTecuThrough(layers: readonly Layer[], up: Vector, ray: Vector): number {
  const sinElevation = dot(up, ray);
  const crossing = { x: 0, y: 0, z: 0 };
  let sumTecu = 0;
  for (const layer of layers) {
    const radius = 1 + layer.heightKm / MEAN_EARTH_RADIUS_KM;
    const reach = Math.sqrt(radius * radius - 1 + sinElevation * sinElevation) - sinElevation;
    crossing.x = (up.x + reach * ray.x) / radius;
    crossing.y = (up.y + reach * ray.y) / radius;
    crossing.z = (up.z + reach * ray.z) / radius;
    sumTecu += layer.verticalTecu(crossing) / dot(crossing, ray);
  }
  return sumTecu;
}
