import {
  type GpsSeconds,
  type LatLon,
  SECONDS_PER_DAY,
  secondsFromCalendar,
} from "@ionoscope/gnss";

/** The north pole of the IGRF dipole, every five years from 1995. */
const POLE_LATITUDES_DEG = [79.32, 79.54, 79.75, 80.02, 80.31, 80.59, 80.79];
const POLE_LONGITUDES_DEG = [-71.42, -71.57, -71.81, -72.21, -72.61, -72.68, -72.76];
const FIRST_POLE_GPS = secondsFromCalendar(1995, 1, 1);
const POLE_STEP_SECONDS = 5 * 365.25 * SECONDS_PER_DAY;

/** Linear between the tabulated years, and beyond them. */
export function geomagneticPole(timeGps: GpsSeconds): LatLon {
  const steps = (timeGps - FIRST_POLE_GPS) / POLE_STEP_SECONDS;
  const index = Math.max(0, Math.min(POLE_LATITUDES_DEG.length - 2, Math.floor(steps)));
  const along = (values: number[]): number =>
    values[index] + (steps - index) * (values[index + 1] - values[index]);
  return { latitudeDeg: along(POLE_LATITUDES_DEG), longitudeDeg: along(POLE_LONGITUDES_DEG) };
}
