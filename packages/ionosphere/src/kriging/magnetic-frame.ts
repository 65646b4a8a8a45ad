import { type LatLon, RADIANS_PER_DEGREE } from "@ionoscope/gnss";
import { geomagneticPole } from "../classical/geomagnetic-pole";
import { plasmasphereShare } from "./plasmasphere";
import { dotProduct, type Ray, type Vector } from "./ray";

export type RayMaker = (timeGps: number, azimuthDeg: number, elevationDeg: number) => Ray;

function geographicUp({ latitudeDeg, longitudeDeg }: LatLon): Vector {
  const cosLatitude = Math.cos(latitudeDeg * RADIANS_PER_DEGREE);
  return {
    x: cosLatitude * Math.cos(longitudeDeg * RADIANS_PER_DEGREE),
    y: cosLatitude * Math.sin(longitudeDeg * RADIANS_PER_DEGREE),
    z: Math.sin(latitudeDeg * RADIANS_PER_DEGREE),
  };
}

const northOf = ({ latitudeDeg, longitudeDeg }: LatLon): LatLon => ({
  latitudeDeg: latitudeDeg + 90,
  longitudeDeg,
});
const eastOf = ({ longitudeDeg }: LatLon): LatLon => ({
  latitudeDeg: 0,
  longitudeDeg: longitudeDeg + 90,
});

function rayOf(timeGps: number, up: Vector, along: Vector, sinElevation: number): Ray {
  return {
    timeGps,
    up,
    along,
    sinElevation,
    plasmasphere: plasmasphereShare(up, along, sinElevation),
  };
}

export function verticalRay(up: Vector, timeGps: number): Ray {
  return rayOf(timeGps, up, up, 1);
}

/** Earth-fixed axes with z along the geomagnetic dipole, by which the ionosphere is ordered. */
export class MagneticFrame {
  private readonly axes: Vector[];

  constructor(timeGps: number) {
    const pole = geomagneticPole(timeGps);
    this.axes = [eastOf(pole), northOf(pole), pole].map(geographicUp);
  }

  upAt(place: LatLon): Vector {
    const up = geographicUp(place);
    const [x, y, z] = this.axes;
    return { x: dotProduct(up, x), y: dotProduct(up, y), z: dotProduct(up, z) };
  }

  raysFrom(receiver: LatLon): RayMaker {
    const up = this.upAt(receiver);
    const north = this.upAt(northOf(receiver));
    const east = this.upAt(eastOf(receiver));
    return (timeGps, azimuthDeg, elevationDeg) => {
      const sinElevation = Math.sin(elevationDeg * RADIANS_PER_DEGREE);
      const cosElevation = Math.cos(elevationDeg * RADIANS_PER_DEGREE);
      const toEast = cosElevation * Math.sin(azimuthDeg * RADIANS_PER_DEGREE);
      const toNorth = cosElevation * Math.cos(azimuthDeg * RADIANS_PER_DEGREE);
      const along = {
        x: toEast * east.x + toNorth * north.x + sinElevation * up.x,
        y: toEast * east.y + toNorth * north.y + sinElevation * up.y,
        z: toEast * east.z + toNorth * north.z + sinElevation * up.z,
      };
      return rayOf(timeGps, up, along, sinElevation);
    };
  }
}
