import { formatGpsTime, type GpsSeconds, parseGpsTime, utcFromGps } from "@ionoscope/gnss";

export const CLOCKS = ["gps", "utc", "local"] as const;
export type Clock = (typeof CLOCKS)[number];

const zoneOffsetSeconds = (timeGps: GpsSeconds): number =>
  -60 * new Date(`${formatGpsTime(utcFromGps(timeGps))}Z`).getTimezoneOffset();

/** What to add to GPS time to read this clock. Local time is the browser's. */
export function clockOffsetSeconds(clock: Clock, timeGps: GpsSeconds): number {
  if (clock === "gps") return 0;
  const leapSeconds = Math.round(utcFromGps(timeGps) - timeGps);
  return leapSeconds + (clock === "local" ? zoneOffsetSeconds(timeGps) : 0);
}

/** `GPS`, `UTC` or `UTC+8` */
export function clockName(clock: Clock, timeGps: GpsSeconds): string {
  if (clock === "gps") return "GPS";
  const minutes = clock === "local" ? zoneOffsetSeconds(timeGps) / 60 : 0;
  if (minutes === 0) return "UTC";
  const rest = Math.abs(minutes) % 60;
  const hours = Math.floor(Math.abs(minutes) / 60);
  return `UTC${minutes < 0 ? "−" : "+"}${hours}${rest ? `:${String(rest).padStart(2, "0")}` : ""}`;
}

/** `16:05`, to the nearest minute. */
export const clockText = (readingSeconds: number): string =>
  formatGpsTime(Math.round(readingSeconds / 60) * 60).slice(11, 16);

/** `2021-01-01 16:05 UTC` */
export function momentText(clock: Clock, timeGps: GpsSeconds): string {
  const reading = formatGpsTime(timeGps + clockOffsetSeconds(clock, timeGps));
  return `${reading.slice(0, 10)} ${reading.slice(11, 16)} ${clockName(clock, timeGps)}`;
}

/** Undefined for anything that is not a time: a URL can hold anything. */
export function timeFromText(text: string | null): GpsSeconds | undefined {
  try {
    // An unescaped plus sign in a URL arrives as a space.
    return text ? parseGpsTime(text.replace(/(:\d\d) (\d\d)/, "$1+$2")) : undefined;
  } catch {
    return undefined;
  }
}
