/** Seconds of GPS time since 1980-01-06T00:00:00. The only time scale past the file readers. */
export type GpsSeconds = number;

/** Half-open: `startGps` is inside, `endGps` is not. */
export interface TimeWindow {
  startGps: GpsSeconds;
  endGps: GpsSeconds;
}

export interface CalendarTime {
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
}

export const SECONDS_PER_HOUR = 3600;
export const SECONDS_PER_DAY = 86_400;
export const SECONDS_PER_WEEK = 604_800;
/** BeiDou time began at 2006-01-01 UTC, when GPS time was 14 s ahead, and has no leap seconds. */
export const GPS_MINUS_BEIDOU_SECONDS = 14;

const GPS_EPOCH_UNIX_SECONDS = 315_964_800;

/** Counts a clock reading from 1980-01-06 on its own scale: GPS seconds if the clock is GPS. */
export function secondsFromCalendar(
  year: number,
  month: number,
  day: number,
  hour = 0,
  minute = 0,
  second = 0,
): number {
  return Date.UTC(year, month - 1, day, hour, minute) / 1000 - GPS_EPOCH_UNIX_SECONDS + second;
}

export function calendarFromSeconds(seconds: number): CalendarTime {
  const minuteStart = Math.floor(seconds / 60) * 60;
  const date = new Date((minuteStart + GPS_EPOCH_UNIX_SECONDS) * 1000);
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: seconds - minuteStart,
  };
}

export function startOfDay(timeGps: GpsSeconds): GpsSeconds {
  return Math.floor(timeGps / SECONDS_PER_DAY) * SECONDS_PER_DAY;
}

/** From 1, as in product file names. */
export function dayOfYear(timeGps: GpsSeconds): number {
  const newYearGps = secondsFromCalendar(calendarFromSeconds(timeGps).year, 1, 1);
  return Math.floor((timeGps - newYearGps) / SECONDS_PER_DAY) + 1;
}

/** The months on whose first day UTC had fallen one more second behind (IERS Bulletin C). */
const LEAP_MONTHS =
  "1981-7 1982-7 1983-7 1985-7 1988-1 1990-1 1991-1 1992-7 1993-7 " +
  "1994-7 1996-1 1997-7 1999-1 2006-1 2009-1 2012-7 2015-7 2017-1";

const LEAPS_UTC_SECONDS: number[] = LEAP_MONTHS.split(" ").map((text) => {
  const [year, month] = text.split("-").map(Number);
  return secondsFromCalendar(year, month, 1);
});

/** `utcSeconds` is a UTC clock reading as `secondsFromCalendar` counts it. */
export function gpsFromUtc(utcSeconds: number): GpsSeconds {
  return utcSeconds + 1 + LEAPS_UTC_SECONDS.findLastIndex((leap) => leap <= utcSeconds);
}

export function utcFromGps(timeGps: GpsSeconds): number {
  return timeGps - 1 - LEAPS_UTC_SECONDS.findLastIndex((leap, index) => leap + index < timeGps);
}

export function gpsFromDate(date: Date): GpsSeconds {
  return gpsFromUtc(date.getTime() / 1000 - GPS_EPOCH_UNIX_SECONDS);
}

/** Consecutive windows that cover `span` and are cut to fit it, counted from 00:00 by default. */
export function windowsOver(
  span: TimeWindow,
  lengthSeconds: number,
  originGps: GpsSeconds = startOfDay(span.startGps),
): TimeWindow[] {
  const windows: TimeWindow[] = [];
  const first = Math.floor((span.startGps - originGps) / lengthSeconds);
  for (let at = originGps + first * lengthSeconds; at < span.endGps; at += lengthSeconds) {
    windows.push({
      startGps: Math.max(at, span.startGps),
      endGps: Math.min(at + lengthSeconds, span.endGps),
    });
  }
  return windows;
}
