import {
  formatGpsTime,
  type GpsSeconds,
  SECONDS_PER_DAY,
  startOfDay,
  type TimeWindow,
} from "@ionoscope/gnss";
import { ApiError } from "./api-error";

/** A window as a client gives it. */
export interface TimeRange {
  from?: GpsSeconds | null;
  to?: GpsSeconds | null;
}

export function openWindowOf({ from, to }: TimeRange): Partial<TimeWindow> {
  if (from != null && to != null && to <= from) {
    throw new ApiError(
      "BAD_USER_INPUT",
      `to (${formatGpsTime(to)}) must be later than from (${formatGpsTime(from)}).`,
    );
  }
  return { startGps: from ?? undefined, endGps: to ?? undefined };
}

export function dayWindow(timeGps: GpsSeconds): TimeWindow {
  return { startGps: startOfDay(timeGps), endGps: startOfDay(timeGps) + SECONDS_PER_DAY };
}

/** The first midnight at or after a time. */
export const endOfDays = (endGps: GpsSeconds): GpsSeconds =>
  Math.ceil(endGps / SECONDS_PER_DAY) * SECONDS_PER_DAY;

/** A missing end is that of the other end's day. With neither, it is `dayGps`, if there is one. */
export function closedWindowOf(range: TimeRange, dayGps: GpsSeconds | null): TimeWindow | null {
  const { startGps, endGps } = openWindowOf(range);
  if (startGps !== undefined) return { startGps, endGps: endGps ?? dayWindow(startGps).endGps };
  if (endGps !== undefined) return { startGps: endOfDays(endGps) - SECONDS_PER_DAY, endGps };
  return dayGps === null ? null : dayWindow(dayGps);
}

export function wholeDays({ startGps, endGps }: Partial<TimeWindow>): Partial<TimeWindow> {
  return {
    startGps: startGps === undefined ? undefined : startOfDay(startGps),
    endGps: endGps === undefined ? undefined : endOfDays(endGps),
  };
}

/** Ends before it starts where the two do not meet. */
export function clip(window: TimeWindow, limit: Partial<TimeWindow>): TimeWindow {
  return {
    startGps: Math.max(window.startGps, limit.startGps ?? -Infinity),
    endGps: Math.min(window.endGps, limit.endGps ?? Infinity),
  };
}

export function overlaps(window: TimeWindow, other: Partial<TimeWindow>): boolean {
  const { startGps, endGps } = clip(window, other);
  return startGps < endGps;
}

export function widen({ startGps, endGps }: TimeWindow, marginSeconds: number): TimeWindow {
  return { startGps: startGps - marginSeconds, endGps: endGps + marginSeconds };
}

/** The shortest window that holds all of some ascending times. */
export function spanOfTimes(timesGps: readonly GpsSeconds[]): TimeWindow {
  return { startGps: timesGps[0], endGps: instant(timesGps[timesGps.length - 1]).endGps };
}

/** The shortest window that holds a time. */
export function instant(timeGps: GpsSeconds): TimeWindow {
  return { startGps: timeGps, endGps: timeGps + 0.001 };
}
