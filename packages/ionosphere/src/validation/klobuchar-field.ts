import {
  delayMPerTecu,
  GPS_L1_HZ,
  type KlobucharCoefficients,
  type LatLon,
  RADIANS_PER_DEGREE,
  SECONDS_PER_DAY,
  SPEED_OF_LIGHT_M_PER_S,
} from "@ionoscope/gnss";
import type { TecField } from "../models/tec-field";

/** GPS uploads new coefficients at least every six days. */
const VALID_SECONDS = 6 * SECONDS_PER_DAY;
const TECU_PER_SECOND = SPEED_OF_LIGHT_M_PER_S / delayMPerTecu(GPS_L1_HZ);
const DEGREES_PER_SEMICIRCLE = 180;

const cubicIn = (x: number, [a, b, c, d]: readonly number[]): number =>
  a + x * (b + x * (c + x * d));
const clampLatitude = (semicircles: number): number =>
  Math.max(-0.416, Math.min(0.416, semicircles));

/** The broadcast model of GPS, as IS-GPS-200 figure 20-4 gives it. Angles are in semicircles. */
export function klobucharField(sets: readonly KlobucharCoefficients[]): TecField {
  const ordered = sets.toSorted(
    (a, b) =>
      a.timeGps - b.timeGps || `${a.alpha}${a.beta}`.localeCompare(`${b.alpha}${b.beta}`, "en"),
  );

  function verticalAt(timeGps: number, latitude: number, longitude: number): number {
    const set = ordered.findLast((candidate) => candidate.timeGps <= timeGps) ?? ordered.at(0);
    if (!set || Math.abs(timeGps - set.timeGps) > VALID_SECONDS) return Number.NaN;
    const magneticLatitude = latitude + 0.064 * Math.cos(Math.PI * (longitude - 1.617));
    const localDays = longitude / 2 + timeGps / SECONDS_PER_DAY;
    const localSeconds = (localDays - Math.floor(localDays)) * SECONDS_PER_DAY;
    const periodSeconds = Math.max(72_000, cubicIn(magneticLatitude, set.beta));
    const phase = (2 * Math.PI * (localSeconds - 50_400)) / periodSeconds;
    const daylight = Math.abs(phase) < 1.57 ? 1 - phase ** 2 / 2 + phase ** 4 / 24 : 0;
    return TECU_PER_SECOND * (5e-9 + Math.max(0, cubicIn(magneticLatitude, set.alpha)) * daylight);
  }

  function slantAt(
    receiver: LatLon,
    timeGps: number,
    azimuthDeg: number,
    elevationDeg: number,
  ): number {
    const elevation = elevationDeg / DEGREES_PER_SEMICIRCLE;
    const azimuthRad = azimuthDeg * RADIANS_PER_DEGREE;
    const earthAngle = 0.0137 / (elevation + 0.11) - 0.022;
    const latitude = clampLatitude(
      receiver.latitudeDeg / DEGREES_PER_SEMICIRCLE + earthAngle * Math.cos(azimuthRad),
    );
    const longitude =
      receiver.longitudeDeg / DEGREES_PER_SEMICIRCLE +
      (earthAngle * Math.sin(azimuthRad)) / Math.cos(Math.PI * latitude);
    return (1 + 16 * (0.53 - elevation) ** 3) * verticalAt(timeGps, latitude, longitude);
  }

  return {
    verticalTecu: ({ timeGps, latitudeDeg, longitudeDeg }) =>
      timeGps.map((time, i) =>
        verticalAt(
          time,
          clampLatitude(latitudeDeg[i] / DEGREES_PER_SEMICIRCLE),
          longitudeDeg[i] / DEGREES_PER_SEMICIRCLE,
        ),
      ),
    slantTecu: (receiver, { timeGps, azimuthDeg, elevationDeg }) =>
      timeGps.map((time, i) => slantAt(receiver, time, azimuthDeg[i], elevationDeg[i])),
  };
}
