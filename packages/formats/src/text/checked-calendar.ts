import { secondsFromCalendar } from "@ionoscope/gnss";

export function isWholeBetween(value: number, least: number, most: number): boolean {
  return value >= least && value <= most && Number.isInteger(value);
}

/**
 * Year, month, day, hour, minute and second, as `secondsFromCalendar` counts them; NaN if there is
 * no such time. The year may have two digits. Hour 24 and second 60 carry over, as some writers expect.
 */
export function checkedCalendarSeconds(fields: ArrayLike<number>): number {
  // Not destructured, which would be slow: this runs for every epoch.
  const writtenYear = fields[0];
  const month = fields[1];
  const day = fields[2];
  const hour = fields[3];
  const minute = fields[4];
  const second = fields[5];
  const isShort = writtenYear >= 0 && writtenYear < 100;
  const year = isShort ? writtenYear + (writtenYear < 80 ? 2000 : 1900) : writtenYear;
  const exists =
    isWholeBetween(year, 1980, 2200) &&
    isWholeBetween(month, 1, 12) &&
    isWholeBetween(day, 1, 31) &&
    isWholeBetween(hour, 0, 24) &&
    isWholeBetween(minute, 0, 60) &&
    second >= 0 &&
    second < 61 &&
    (day <= 28 || secondsFromCalendar(year, month, day) < secondsFromCalendar(year, month + 1, 1));
  return exists ? secondsFromCalendar(year, month, day, hour, minute, second) : Number.NaN;
}
