import {
  EARTH_ROTATION_RAD_PER_S,
  ecefFromGeodetic,
  type Geodetic,
  RADIANS_PER_DEGREE,
  SPEED_OF_LIGHT_M_PER_S,
} from "@ionoscope/gnss";
import type { SatelliteState } from "../sky/simulated-satellite";
import { dot, upAt, type Vector } from "../vector";

export interface Antenna {
  positionM: Vector;
  up: Vector;
  zenithTroposphereM: number;
}

export interface LineOfSight {
  /** A unit vector. */
  ray: Vector;
  elevationDeg: number;
  /** What all four observables share: distance, troposphere and the satellite's clock. */
  rangeM: number;
}

export function antennaAt(place: Geodetic): Antenna {
  const [x, y, z] = ecefFromGeodetic(place);
  const zenithTroposphereM = 2.45 * Math.exp(-place.heightM / 7500);
  return { positionM: { x, y, z }, up: upAt(place), zenithTroposphereM };
}

/** `state` is at the epoch's time tag; a clock that is ahead samples that much before it. */
export function lineOfSight(
  antenna: Antenna,
  state: SatelliteState,
  receiverClockSeconds: number,
): LineOfSight {
  const { positionM: satellite, velocityMPerS: velocity } = state;
  const { x, y, z } = antenna.positionM;
  const turnRad = EARTH_ROTATION_RAD_PER_S * receiverClockSeconds;
  // In a frame that does not rotate, going back by the travel time covers the Sagnac effect too.
  const ray = { x: 0, y: 0, z: 0 };
  let distanceM = 0;
  for (let pass = 0; pass < 3; pass++) {
    const agoSeconds = receiverClockSeconds + distanceM / SPEED_OF_LIGHT_M_PER_S;
    ray.x = satellite.x - velocity.x * agoSeconds - (x + turnRad * y);
    ray.y = satellite.y - velocity.y * agoSeconds - (y - turnRad * x);
    ray.z = satellite.z - velocity.z * agoSeconds - z;
    distanceM = Math.sqrt(dot(ray, ray));
  }
  ray.x /= distanceM;
  ray.y /= distanceM;
  ray.z /= distanceM;
  const sinElevation = Math.min(1, dot(ray, antenna.up));
  // Black and Eisner's mapping function.
  const troposphereM =
    (antenna.zenithTroposphereM * 1.001) / Math.sqrt(0.002001 + sinElevation ** 2);
  // IS-GPS-200, 20.3.3.3.3.1: an eccentric orbit adds -2·r·v/c² to the clock.
  const clockM =
    SPEED_OF_LIGHT_M_PER_S * state.clockOffsetSeconds -
    (2 * dot(satellite, velocity)) / SPEED_OF_LIGHT_M_PER_S;
  return {
    ray,
    elevationDeg: Math.asin(sinElevation) / RADIANS_PER_DEGREE,
    rangeM: distanceM + troposphereM - clockM,
  };
}
