import {
  type LatLon,
  MEAN_EARTH_RADIUS_KM,
  RADIANS_PER_DEGREE,
  wrapLongitudeDeg,
} from "@ionoscope/gnss";
import type { Points, Rays } from "../models/tec-field";
import type { StationTracks } from "./station-tracks";

/** z is the ray's zenith angle at the shell: sin z = R/(R+H)·cos E. */
function sinZenithAtShell(elevationDeg: number, heightKm: number): number {
  const radiusRatio = MEAN_EARTH_RADIUS_KM / (MEAN_EARTH_RADIUS_KM + heightKm);
  return radiusRatio * Math.cos(elevationDeg * RADIANS_PER_DEGREE);
}

/** Slant over vertical TEC for a thin shell: 1/cos z. */
export function mappingFactor(elevationDeg: number, heightKm: number): number {
  const sinZenith = sinZenithAtShell(elevationDeg, heightKm);
  return 1 / Math.sqrt(1 - sinZenith * sinZenith);
}

export function mappingFactors(
  elevationsDeg: Float64Array,
  heightKm: number,
  factors: Float64Array = new Float64Array(elevationsDeg.length),
): Float64Array {
  for (let row = 0; row < elevationsDeg.length; row++)
    factors[row] = mappingFactor(elevationsDeg[row], heightKm);
  return factors;
}

/** Multiplies vertical TEC by its mapping factors, in place. */
export function toSlant(tecu: Float64Array, factors: Float64Array): Float64Array {
  for (let row = 0; row < tecu.length; row++) tecu[row] *= factors[row];
  return tecu;
}

/** Where rays cross the shell: π/2 − E − z from the receiver, along the azimuth. */
export function piercePoints(receiver: LatLon, rays: Rays, heightKm: number): Points {
  const count = rays.timeGps.length;
  const latitudeDeg = new Float64Array(count);
  const longitudeDeg = new Float64Array(count);
  const sinLat = Math.sin(receiver.latitudeDeg * RADIANS_PER_DEGREE);
  const cosLat = Math.cos(receiver.latitudeDeg * RADIANS_PER_DEGREE);
  for (let row = 0; row < count; row++) {
    const elevationDeg = rays.elevationDeg[row];
    const azimuthRad = rays.azimuthDeg[row] * RADIANS_PER_DEGREE;
    const zenithRad = Math.asin(sinZenithAtShell(elevationDeg, heightKm));
    const arcRad = (90 - elevationDeg) * RADIANS_PER_DEGREE - zenithRad;
    const sinArc = Math.sin(arcRad);
    const up = Math.cos(arcRad);
    const north = sinArc * Math.cos(azimuthRad);
    const east = sinArc * Math.sin(azimuthRad);
    latitudeDeg[row] = Math.asin(Math.min(1, sinLat * up + cosLat * north)) / RADIANS_PER_DEGREE;
    // atan2, so that a ray over the pole comes down on the far side.
    const eastwardRad = Math.atan2(east, cosLat * up - sinLat * north);
    longitudeDeg[row] = wrapLongitudeDeg(receiver.longitudeDeg + eastwardRad / RADIANS_PER_DEGREE);
  }
  return { timeGps: rays.timeGps, latitudeDeg, longitudeDeg };
}

/** The same tracks, with their pierce points on another shell. */
export function atShellHeight(tracks: StationTracks, shellHeightKm: number): StationTracks {
  if (shellHeightKm === tracks.settings.shellHeightKm) return tracks;
  return {
    ...tracks,
    settings: { ...tracks.settings, shellHeightKm },
    samples: { ...tracks.samples, ...piercePoints(tracks.station, tracks.samples, shellHeightKm) },
  };
}
