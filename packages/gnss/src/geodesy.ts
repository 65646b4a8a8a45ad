/** Earth-centred, Earth-fixed coordinates in metres. */
export type EcefM = readonly [x: number, y: number, z: number];

export interface LatLon {
  latitudeDeg: number;
  longitudeDeg: number;
}

/** On the WGS 84 ellipsoid. */
export interface Geodetic extends LatLon {
  heightM: number;
}

export const RADIANS_PER_DEGREE = Math.PI / 180;
/** The sphere under the ionospheric shell. */
export const MEAN_EARTH_RADIUS_KM = 6371;
export const EARTH_ROTATION_RAD_PER_S = 7.2921151467e-5;

const SEMI_MAJOR_AXIS_M = 6_378_137;
const FLATTENING = 1 / 298.257223563;
const ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

function primeVerticalRadiusM(sinLatitude: number): number {
  return SEMI_MAJOR_AXIS_M / Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLatitude ** 2);
}

export function ecefFromGeodetic({ latitudeDeg, longitudeDeg, heightM }: Geodetic): EcefM {
  const latitudeRad = latitudeDeg * RADIANS_PER_DEGREE;
  const longitudeRad = longitudeDeg * RADIANS_PER_DEGREE;
  const radiusM = primeVerticalRadiusM(Math.sin(latitudeRad));
  const fromAxisM = (radiusM + heightM) * Math.cos(latitudeRad);
  return [
    fromAxisM * Math.cos(longitudeRad),
    fromAxisM * Math.sin(longitudeRad),
    (radiusM * (1 - ECCENTRICITY_SQUARED) + heightM) * Math.sin(latitudeRad),
  ];
}

export function geodeticFromEcef([x, y, z]: EcefM): Geodetic {
  const fromAxisM = Math.hypot(x, y);
  let latitudeRad = Math.atan2(z, fromAxisM);
  // Each pass shrinks the error by e², about 1/150.
  for (let pass = 0; pass < 6; pass++) {
    const sin = Math.sin(latitudeRad);
    latitudeRad = Math.atan2(z + ECCENTRICITY_SQUARED * primeVerticalRadiusM(sin) * sin, fromAxisM);
  }
  const sin = Math.sin(latitudeRad);
  return {
    latitudeDeg: latitudeRad / RADIANS_PER_DEGREE,
    longitudeDeg: Math.atan2(y, x) / RADIANS_PER_DEGREE,
    heightM:
      fromAxisM * Math.cos(latitudeRad) +
      z * sin -
      SEMI_MAJOR_AXIS_M ** 2 / primeVerticalRadiusM(sin),
  };
}

/** Into [-180, 180). Applied to a difference of longitudes, it gives the short way round. */
export function wrapLongitudeDeg(longitudeDeg: number): number {
  return longitudeDeg - 360 * Math.floor((longitudeDeg + 180) / 360);
}

export function distanceM(a: EcefM, b: EcefM): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
}

/** The mean direction from the Earth's centre, so that it is right across 180° too. */
export function centreOf(places: readonly LatLon[]): LatLon {
  let [x, y, z] = [0, 0, 0];
  for (const { latitudeDeg, longitudeDeg } of places) {
    const cosLatitude = Math.cos(latitudeDeg * RADIANS_PER_DEGREE);
    x += cosLatitude * Math.cos(longitudeDeg * RADIANS_PER_DEGREE);
    y += cosLatitude * Math.sin(longitudeDeg * RADIANS_PER_DEGREE);
    z += Math.sin(latitudeDeg * RADIANS_PER_DEGREE);
  }
  return {
    latitudeDeg: Math.atan2(z, Math.hypot(x, y)) / RADIANS_PER_DEGREE,
    longitudeDeg: Math.atan2(y, x) / RADIANS_PER_DEGREE,
  };
}

export interface LookAngles {
  /** Clockwise from north, in [0, 360). */
  azimuthDeg: Float64Array;
  elevationDeg: Float64Array;
}

/** Directions from `receiver` to targets given as x, y, z triples. NaN stays NaN. */
export function lookAngles(receiver: Geodetic, targetsM: Float64Array): LookAngles {
  const [x, y, z] = ecefFromGeodetic(receiver);
  const sinLat = Math.sin(receiver.latitudeDeg * RADIANS_PER_DEGREE);
  const cosLat = Math.cos(receiver.latitudeDeg * RADIANS_PER_DEGREE);
  const sinLon = Math.sin(receiver.longitudeDeg * RADIANS_PER_DEGREE);
  const cosLon = Math.cos(receiver.longitudeDeg * RADIANS_PER_DEGREE);
  const count = targetsM.length / 3;
  const azimuthDeg = new Float64Array(count);
  const elevationDeg = new Float64Array(count);
  for (let i = 0; i < count; i++) {
    const dx = targetsM[3 * i] - x;
    const dy = targetsM[3 * i + 1] - y;
    const dz = targetsM[3 * i + 2] - z;
    const outward = cosLon * dx + sinLon * dy;
    const east = cosLon * dy - sinLon * dx;
    const north = cosLat * dz - sinLat * outward;
    const up = cosLat * outward + sinLat * dz;
    const signedAzimuthDeg = Math.atan2(east, north) / RADIANS_PER_DEGREE;
    azimuthDeg[i] = signedAzimuthDeg < 0 ? signedAzimuthDeg + 360 : signedAzimuthDeg;
    elevationDeg[i] = Math.atan2(up, Math.sqrt(east * east + north * north)) / RADIANS_PER_DEGREE;
  }
  return { azimuthDeg, elevationDeg };
}
