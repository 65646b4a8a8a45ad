import { formatGpsDate, type GpsSeconds } from "@ionoscope/gnss";

const GRID_SECONDS = 300;

/** One step on or back, landing on a round five minutes; past midnight only into a day with data. */
export function steppedTime(
  timeGps: GpsSeconds,
  stepSeconds: number,
  day: { date: string; firstGps: GpsSeconds; lastGps: GpsSeconds },
  days: string[],
): GpsSeconds {
  const round = stepSeconds > 0 ? Math.floor : Math.ceil;
  const nextGps = round(timeGps / GRID_SECONDS) * GRID_SECONDS + stepSeconds;
  const date = formatGpsDate(nextGps);
  if (date !== day.date && days.includes(date)) return nextGps;
  return Math.max(day.firstGps, Math.min(day.lastGps, nextGps));
}
