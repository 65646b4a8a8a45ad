import {
  delayMPerTecu,
  GPS_L1_HZ,
  MEAN_EARTH_RADIUS_KM,
  RADIANS_PER_DEGREE,
  wrapLongitudeDeg,
} from "@ionoscope/gnss";
import type { Points, TecField } from "../models/tec-field";

const HALF_STEP_KM = 10;

/** The size of the horizontal slope of the vertical L1 delay, per km along the ground. */
export function gradientMmPerKm(
  field: Pick<TecField, "verticalTecu">,
  points: Points,
): Float64Array {
  const count = points.timeGps.length;
  const around: Points = {
    timeGps: new Float64Array(4 * count),
    latitudeDeg: new Float64Array(4 * count),
    longitudeDeg: new Float64Array(4 * count),
  };
  const stepRad = HALF_STEP_KM / MEAN_EARTH_RADIUS_KM;
  for (let i = 0; i < count; i++) {
    const sinLatitude = Math.sin(points.latitudeDeg[i] * RADIANS_PER_DEGREE);
    const cosLatitude = Math.cos(points.latitudeDeg[i] * RADIANS_PER_DEGREE);
    // North, south, east and west along great circles, which also works at a pole.
    for (let side = 0; side < 4; side++) {
      const signedRad = side % 2 === 0 ? stepRad : -stepRad;
      const [north, east] = side < 2 ? [signedRad, 0] : [0, signedRad];
      const outward = cosLatitude - north * sinLatitude;
      const upward = sinLatitude + north * cosLatitude;
      around.timeGps[4 * i + side] = points.timeGps[i];
      around.latitudeDeg[4 * i + side] =
        Math.atan2(upward, Math.hypot(outward, east)) / RADIANS_PER_DEGREE;
      around.longitudeDeg[4 * i + side] = wrapLongitudeDeg(
        points.longitudeDeg[i] + Math.atan2(east, outward) / RADIANS_PER_DEGREE,
      );
    }
  }
  const tecu = field.verticalTecu(around);
  const scale = (1000 * delayMPerTecu(GPS_L1_HZ)) / (2 * HALF_STEP_KM);
  return points.timeGps.map(
    (_, i) => scale * Math.hypot(tecu[4 * i] - tecu[4 * i + 1], tecu[4 * i + 2] - tecu[4 * i + 3]),
  );
}
