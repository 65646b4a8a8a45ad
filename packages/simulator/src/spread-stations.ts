import { type LatLon, MEAN_EARTH_RADIUS_KM, type Station } from "@ionoscope/gnss";
import { HARBIN_CENTRE } from "./harbin/harbin-network";
import { headingAt, placeUnder, turnedTowards, upAt } from "./vector";

/** As many as four-character codes allow: S001 to S999, then T000 to Z999. */
export const MOST_STATIONS = 7999;

const GOLDEN_ANGLE_DEG = 137.50776405;

/** Stations on a sunflower spiral: evenly spaced, and a larger network contains every smaller one. */
export function spreadStations(
  count: number,
  centre: LatLon = HARBIN_CENTRE,
  spacingKm = 50,
): Station[] {
  return Array.from({ length: count }, (_, i) => {
    // On this spiral, neighbours are about 1.7 times the scale apart.
    const distanceKm = (spacingKm / 1.7) * Math.sqrt(i + 0.5);
    const heading = headingAt(centre, i * GOLDEN_ANGLE_DEG);
    const up = turnedTowards(upAt(centre), heading, distanceKm / MEAN_EARTH_RADIUS_KM);
    const number = i + 1;
    const code = "STUVWXYZ"[Math.floor(number / 1000)] + String(number % 1000).padStart(3, "0");
    return { code, name: `Station ${number}`, ...placeUnder(up), heightM: 150, simulated: true };
  });
}
