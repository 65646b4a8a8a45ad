import { EARTH_ROTATION_RAD_PER_S, type EcefM, RADIANS_PER_DEGREE } from "../geodesy";
import type { KeplerCorrections, KeplerElements } from "./ephemeris";

// Each constellation fits its elements with constants of its own.
const GPS_GM_M3_PER_S2 = 3.986005e14;
const GALILEO_BEIDOU_GM_M3_PER_S2 = 3.986004418e14;
export const BEIDOU_EARTH_ROTATION_RAD_PER_S = 7.292115e-5;

const GEOSTATIONARY_TILT_RAD = -5 * RADIANS_PER_DEGREE;

/** Told by the orbit and not by the number, which BeiDou reassigns. */
export function isBeidouGeostationary(orbit: KeplerElements): boolean {
  return (
    orbit.satellite[0] === "C" &&
    orbit.semiMajorAxisM > 4e7 &&
    Math.abs(orbit.inclinationRad) < 20 * RADIANS_PER_DEGREE
  );
}

function eccentricAnomalyRad(meanAnomalyRad: number, eccentricity: number): number {
  let anomalyRad = meanAnomalyRad;
  for (let pass = 0; pass < 20; pass++) {
    const stepRad =
      (meanAnomalyRad - anomalyRad + eccentricity * Math.sin(anomalyRad)) /
      (1 - eccentricity * Math.cos(anomalyRad));
    anomalyRad += stepRad;
    // Newton's method squares the error, so what is left is under 1e-12.
    if (Math.abs(stepRad) < 1e-6) break;
  }
  return anomalyRad;
}

/** The user algorithm of IS-GPS-200, table 20-IV. Without corrections it is a plain ellipse. */
export function keplerPositionM(
  orbit: KeplerElements & Partial<KeplerCorrections>,
  timeGps: number,
): EcefM {
  const { eccentricity, semiMajorAxisM: axisM } = orbit;
  const system = orbit.satellite[0];
  const ageS = timeGps - orbit.referenceGps;
  const gm = system === "E" || system === "C" ? GALILEO_BEIDOU_GM_M3_PER_S2 : GPS_GM_M3_PER_S2;
  const meanMotionRadPerS =
    Math.sqrt(gm / (axisM * axisM * axisM)) +
    (orbit.meanMotionOffsetRadPerS ?? 0) +
    ((orbit.meanMotionRateRadPerS2 ?? 0) * ageS) / 2;
  const anomalyRad = eccentricAnomalyRad(
    orbit.meanAnomalyRad + meanMotionRadPerS * ageS,
    eccentricity,
  );
  const cosAnomaly = Math.cos(anomalyRad);
  const fromNodeRad =
    orbit.perigeeRad +
    Math.atan2(
      Math.sqrt(1 - eccentricity * eccentricity) * Math.sin(anomalyRad),
      cosAnomaly - eccentricity,
    );

  const sin2 = Math.sin(2 * fromNodeRad);
  const cos2 = Math.cos(2 * fromNodeRad);
  const correctedRad = fromNodeRad + (orbit.cusRad ?? 0) * sin2 + (orbit.cucRad ?? 0) * cos2;
  const radiusM =
    (axisM + (orbit.semiMajorAxisRateMPerS ?? 0) * ageS) * (1 - eccentricity * cosAnomaly) +
    (orbit.crsM ?? 0) * sin2 +
    (orbit.crcM ?? 0) * cos2;
  const inclinationRad =
    orbit.inclinationRad +
    (orbit.inclinationRateRadPerS ?? 0) * ageS +
    (orbit.cisRad ?? 0) * sin2 +
    (orbit.cicRad ?? 0) * cos2;

  const alongNodeM = radiusM * Math.cos(correctedRad);
  const acrossNodeM = radiusM * Math.sin(correctedRad);
  const equatorialM = acrossNodeM * Math.cos(inclinationRad);
  const z = acrossNodeM * Math.sin(inclinationRad);
  const nodeRad = orbit.nodeLongitudeRad + (orbit.nodeRateRadPerS ?? 0) * ageS;
  const spinRad =
    (system === "C" ? BEIDOU_EARTH_ROTATION_RAD_PER_S : EARTH_ROTATION_RAD_PER_S) * ageS;
  if (!isBeidouGeostationary(orbit)) {
    return turnedEast(alongNodeM, equatorialM, z, nodeRad - spinRad);
  }

  // These elements are given in a frame tilted by 5°, where the node is well defined.
  const [x, y] = turnedEast(alongNodeM, equatorialM, z, nodeRad);
  const sinTilt = Math.sin(GEOSTATIONARY_TILT_RAD);
  const cosTilt = Math.cos(GEOSTATIONARY_TILT_RAD);
  return turnedEast(x, y * cosTilt + z * sinTilt, z * cosTilt - y * sinTilt, -spinRad);
}

function turnedEast(x: number, y: number, z: number, angleRad: number): EcefM {
  const sin = Math.sin(angleRad);
  const cos = Math.cos(angleRad);
  return [x * cos - y * sin, x * sin + y * cos, z];
}
