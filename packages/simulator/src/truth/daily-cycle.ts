import { HARBIN_CENTRE } from "../harbin/harbin-network";

/** VTEC over Harbin at 0, 2, … 22 UT in CODE's global map of 2007-08-19. */
const HARBIN_VTEC_TECU = [8.5, 10, 10, 11.7, 11.1, 10.6, 9.7, 7.5, 6.7, 5.9, 4.8, 5.9];
const HARMONIC_COUNT = 4;

const average = (weight: (hourAngleRad: number) => number): number =>
  HARBIN_VTEC_TECU.reduce((sum, tecu, i) => {
    const localDays = i / HARBIN_VTEC_TECU.length + HARBIN_CENTRE.longitudeDeg / 360;
    return sum + tecu * weight(2 * Math.PI * (localDays - 0.5));
  }, 0) / HARBIN_VTEC_TECU.length;

export const DAILY_MEAN_TECU = average(() => 1);

const HARMONICS = Array.from({ length: HARMONIC_COUNT }, (_, i) => ({
  cosTecu: 2 * average((angle) => Math.cos((i + 1) * angle)),
  sinTecu: 2 * average((angle) => Math.sin((i + 1) * angle)),
}));

/** Harbin's departure from its daily mean, as a smooth function of the Sun's hour angle. */
export function dailySwingTecu(cosHourAngle: number, sinHourAngle: number): number {
  let cos = 1;
  let sin = 0;
  let sumTecu = 0;
  for (const { cosTecu, sinTecu } of HARMONICS) {
    const nextCos = cos * cosHourAngle - sin * sinHourAngle;
    sin = sin * cosHourAngle + cos * sinHourAngle;
    cos = nextCos;
    sumTecu += cosTecu * cos + sinTecu * sin;
  }
  return sumTecu;
}
