import { type GpsSeconds, SECONDS_PER_DAY, type TimeWindow } from "@ionoscope/gnss";

export function widened(window: TimeWindow, marginSeconds: number): TimeWindow {
  return { startGps: window.startGps - marginSeconds, endGps: window.endGps + marginSeconds };
}

export function dayWindow(dayGps: GpsSeconds, marginSeconds = 0): TimeWindow {
  return widened({ startGps: dayGps, endGps: dayGps + SECONDS_PER_DAY }, marginSeconds);
}
