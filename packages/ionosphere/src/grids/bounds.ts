import {
  centreOf,
  type LatLon,
  MEAN_EARTH_RADIUS_KM,
  RADIANS_PER_DEGREE,
  wrapLongitudeDeg,
} from "@ionoscope/gnss";
import type { TrackSettings } from "../tracks/station-tracks";

/** `westDeg` is in [-180, 180) and `eastDeg` is never below it: across 180° it exceeds 180. */
export interface Bounds {
  westDeg: number;
  southDeg: number;
  eastDeg: number;
  northDeg: number;
}

export function boundsContain(bounds: Bounds, latitudeDeg: number, longitudeDeg: number): boolean {
  const eastwardDeg = longitudeDeg - bounds.westDeg;
  return (
    latitudeDeg >= bounds.southDeg &&
    latitudeDeg <= bounds.northDeg &&
    eastwardDeg - 360 * Math.floor(eastwardDeg / 360) <= bounds.eastDeg - bounds.westDeg
  );
}

/** The box around circles of `radiusDeg` of arc about one or more places. */
export function boundsOf(places: readonly LatLon[], radiusDeg = 0): Bounds {
  const centreDeg = centreOf(places).longitudeDeg;
  let [westDeg, southDeg, eastDeg, northDeg] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { latitudeDeg, longitudeDeg } of places) {
    const unwrappedDeg = longitudeDeg + 360 * Math.round((centreDeg - longitudeDeg) / 360);
    const sine =
      Math.sin(radiusDeg * RADIANS_PER_DEGREE) / Math.cos(latitudeDeg * RADIANS_PER_DEGREE);
    // A circle that holds a pole spans every longitude.
    const halfWidthDeg = sine < 1 ? Math.asin(sine) / RADIANS_PER_DEGREE : 180;
    westDeg = Math.min(westDeg, unwrappedDeg - halfWidthDeg);
    eastDeg = Math.max(eastDeg, unwrappedDeg + halfWidthDeg);
    southDeg = Math.min(southDeg, Math.max(latitudeDeg - radiusDeg, -90));
    northDeg = Math.max(northDeg, Math.min(latitudeDeg + radiusDeg, 90));
  }
  if (eastDeg - westDeg >= 360) return { westDeg: -180, southDeg, eastDeg: 180, northDeg };
  const shiftDeg = 360 * Math.round((wrapLongitudeDeg(westDeg) - westDeg) / 360);
  return { westDeg: westDeg + shiftDeg, southDeg, eastDeg: eastDeg + shiftDeg, northDeg };
}

/** Where the pierce points of these stations can lie, widened to whole degrees. */
export function coverageBounds(
  stations: readonly LatLon[],
  { shellHeightKm, maskDeg }: Pick<TrackSettings, "shellHeightKm" | "maskDeg">,
): Bounds {
  const sinZenith =
    (MEAN_EARTH_RADIUS_KM / (MEAN_EARTH_RADIUS_KM + shellHeightKm)) *
    Math.cos(maskDeg * RADIANS_PER_DEGREE);
  const exact = boundsOf(stations, 90 - maskDeg - Math.asin(sinZenith) / RADIANS_PER_DEGREE);
  const westDeg = Math.floor(exact.westDeg);
  return {
    westDeg,
    southDeg: Math.floor(exact.southDeg),
    eastDeg: Math.min(Math.ceil(exact.eastDeg), westDeg + 360),
    northDeg: Math.ceil(exact.northDeg),
  };
}
