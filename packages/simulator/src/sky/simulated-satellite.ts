import {
  EARTH_ROTATION_RAD_PER_S,
  type GpsSeconds,
  RADIANS_PER_DEGREE,
  type SatelliteId,
  SECONDS_PER_DAY,
  satelliteId,
} from "@ionoscope/gnss";
import { HARBIN_DAY } from "../harbin/harbin-network";
import { RandomStream } from "../random-stream";
import type { Vector } from "../vector";
import { clockJitter } from "./clock-jitter";
import { GPS_ELEMENTS } from "./gps-elements";

export interface SatelliteState {
  positionM: Vector;
  /** Against the stars, though along the Earth-fixed axes of the moment. */
  velocityMPerS: Vector;
  /** Without the relativistic term, as in SP3. */
  clockOffsetSeconds: number;
}

export interface SimulatedSatellite {
  id: SatelliteId;
  stateAt(timeGps: GpsSeconds): SatelliteState;
}

const GRAVITY_M3_PER_S2 = 3.986005e14;
const NOMINAL_MOTION_RAD_PER_S = Math.sqrt(GRAVITY_M3_PER_S2 / 26_559_800 ** 3);
/** Drifts of orbit and clock turn back on this time scale, so that any date has a usable sky. */
const DRIFT_SCALE_SECONDS = 100 * SECONDS_PER_DAY;

/** GPS on Keplerian orbits. The seed decides only the clocks. */
export function simulatedSatellites(seed: number, noise: boolean): SimulatedSatellite[] {
  return GPS_ELEMENTS.map(([prn, axisKm, eccentricity, ...anglesDeg]) => {
    const [inclination, node, perigee, anomaly] = anglesDeg.map((deg) => deg * RADIANS_PER_DEGREE);
    const axisM = axisKm * 1000;
    const minorAxisM = axisM * Math.sqrt(1 - eccentricity ** 2);
    const motionRadPerS = Math.sqrt(GRAVITY_M3_PER_S2 / axisM ** 3);
    const [cosPerigee, sinPerigee] = [Math.cos(perigee), Math.sin(perigee)];
    const [cosTilt, sinTilt] = [Math.cos(inclination), Math.sin(inclination)];
    const random = new RandomStream(seed, "satellite clock", prn);
    const [clockSeconds, clockDrift] = [random.uniform(-3e-4, 3e-4), random.uniform(-1e-11, 1e-11)];
    const jitterSecondsAt = noise ? clockJitter(random) : (): number => 0;

    /** From the orbit's own axes, the first towards perigee. */
    function earthFixed(along: number, across: number, cosNode: number, sinNode: number): Vector {
      const toNode = along * cosPerigee - across * sinPerigee;
      const toApex = along * sinPerigee + across * cosPerigee;
      return {
        x: toNode * cosNode - toApex * cosTilt * sinNode,
        y: toNode * sinNode + toApex * cosTilt * cosNode,
        z: toApex * sinTilt,
      };
    }

    function stateAt(timeGps: GpsSeconds): SatelliteState {
      const seconds = timeGps - HARBIN_DAY.startGps;
      const driftSeconds = DRIFT_SCALE_SECONDS * Math.sin(seconds / DRIFT_SCALE_SECONDS);
      const mean =
        anomaly +
        NOMINAL_MOTION_RAD_PER_S * seconds +
        (motionRadPerS - NOMINAL_MOTION_RAD_PER_S) * driftSeconds;
      // For e ≤ 0.021, two Newton steps on Kepler's equation reach the limit of a double.
      let eccentric = mean + eccentricity * Math.sin(mean);
      for (let step = 0; step < 2; step++) {
        eccentric -=
          (eccentric - eccentricity * Math.sin(eccentric) - mean) /
          (1 - eccentricity * Math.cos(eccentric));
      }
      const cos = Math.cos(eccentric);
      const sin = Math.sin(eccentric);
      const rateRadPerS = motionRadPerS / (1 - eccentricity * cos);
      const cosNode = Math.cos(node - EARTH_ROTATION_RAD_PER_S * seconds);
      const sinNode = Math.sin(node - EARTH_ROTATION_RAD_PER_S * seconds);
      return {
        positionM: earthFixed(axisM * (cos - eccentricity), minorAxisM * sin, cosNode, sinNode),
        velocityMPerS: earthFixed(
          -axisM * sin * rateRadPerS,
          minorAxisM * cos * rateRadPerS,
          cosNode,
          sinNode,
        ),
        clockOffsetSeconds: clockSeconds + clockDrift * driftSeconds + jitterSecondsAt(seconds),
      };
    }

    return { id: satelliteId("G", prn), stateAt };
  });
}
