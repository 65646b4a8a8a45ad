import { InputError } from "./input-error";
import { calendarFromSeconds, type GpsSeconds, gpsFromUtc, secondsFromCalendar } from "./time";

const twoDigits = (value: number): string => String(value).padStart(2, "0");

/** `2021-01-01T16:00:00`, with milliseconds only where there are any. */
export function formatGpsTime(timeGps: GpsSeconds): string {
  const totalMs = Math.round(timeGps * 1000);
  const wholeSeconds = Math.floor(totalMs / 1000);
  const milliseconds = totalMs - wholeSeconds * 1000;
  const { year, month, day, hour, minute, second } = calendarFromSeconds(wholeSeconds);
  const date = `${year}-${twoDigits(month)}-${twoDigits(day)}`;
  const fraction = milliseconds === 0 ? "" : `.${String(milliseconds).padStart(3, "0")}`;
  return `${date}T${twoDigits(hour)}:${twoDigits(minute)}:${twoDigits(second)}${fraction}`;
}

/** `2021-01-01` */
export function formatGpsDate(timeGps: GpsSeconds): string {
  return formatGpsTime(timeGps).slice(0, 10);
}

const TIME_PATTERN =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?(Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?)?$/i;

/** Reads ISO 8601. Without a zone it is GPS time; with `Z` or an offset it is civil time. */
export function parseGpsTime(text: string): GpsSeconds {
  const match = TIME_PATTERN.exec(text.trim());
  if (match) {
    const [year, month, day, hour, minute, second] = match
      .slice(1, 7)
      .map((field) => Number(field ?? 0));
    const [zone, sign, zoneHours = "0", zoneMinutes = "0"] = match.slice(7);
    const date = calendarFromSeconds(secondsFromCalendar(year, month, day));
    const dateExists = date.year === year && date.month === month && date.day === day;
    const clockExists =
      (hour < 24 && minute < 60 && second < 60) || (hour === 24 && minute + second === 0);
    if (dateExists && clockExists) {
      const reading = secondsFromCalendar(year, month, day, hour, minute, second);
      if (zone === undefined) return reading;
      const offsetSeconds = Number(zoneHours) * 3600 + Number(zoneMinutes) * 60;
      return gpsFromUtc(sign === "-" ? reading + offsetSeconds : reading - offsetSeconds);
    }
  }
  throw new InputError(
    "BAD_VALUE",
    `"${text}" is not a time. Write GPS time as 2021-01-01T16:00:00, or add Z or an offset for civil time.`,
  );
}

const UNIT_SECONDS: Record<string, number> = { s: 1, m: 60, min: 60, h: 3600, d: 86_400 };

/** Reads `30s`, `90m`, `4h` or `1d` as seconds. */
export function parseDurationSeconds(text: string): number {
  const match = /^(\d+(?:\.\d+)?)\s*(s|min|m|h|d)$/.exec(text.trim());
  const seconds = match ? Number(match[1]) * UNIT_SECONDS[match[2]] : 0;
  if (seconds > 0) return seconds;
  throw new InputError("BAD_VALUE", `"${text}" is not a duration. Write it as 30s, 90m, 4h or 1d.`);
}
