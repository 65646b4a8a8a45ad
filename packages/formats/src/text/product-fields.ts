import { type SatelliteId, satelliteId, secondsFromCalendar } from "@ionoscope/gnss";
import type { Line } from "./line";

const isWhole = (value: number, low: number, high: number): boolean =>
  Number.isInteger(value) && value >= low && value <= high;

/**
 * Year to second, in adjacent fields of the given widths, as `secondsFromCalendar` counts them.
 * NaN if there is no such time. Hour 24 and second 60 carry over, as some writers expect.
 */
export function readEpochSeconds(line: Line, column: number, widths: readonly number[]): number {
  const fields: number[] = [];
  let at = column;
  for (const width of widths) {
    fields.push(line.number(at, width));
    at += width;
  }
  const [written, month, day, hour, minute, second] = fields;
  const year = written < 80 ? written + 2000 : written < 100 ? written + 1900 : written;
  const exists =
    isWhole(year, 1980, 2200) &&
    isWhole(month, 1, 12) &&
    isWhole(day, 1, 31) &&
    isWhole(hour, 0, 24) &&
    isWhole(minute, 0, 60) &&
    second >= 0 &&
    second < 61 &&
    (day <= 28 || secondsFromCalendar(year, month, day) < secondsFromCalendar(year, month + 1, 1));
  return exists ? secondsFromCalendar(year, month, day, hour, minute, second) : Number.NaN;
}

const knownIds = new Map<number, SatelliteId>();

/** Undefined unless the system is a capital letter and the number has two digits at most. */
export function checkedSatellite(system: string, number: number): SatelliteId | undefined {
  if (system < "A" || system > "Z" || !isWhole(number, 1, 99)) return undefined;
  // One string per satellite keeps the maps that it indexes fast.
  const key = system.charCodeAt(0) * 100 + number;
  let satellite = knownIds.get(key);
  if (satellite === undefined) {
    satellite = satelliteId(system, number);
    knownIds.set(key, satellite);
  }
  return satellite;
}

/** Three columns: `G07`, `G 7`, or `  7` for GPS. */
export function readSatellite(line: Line, column: number): SatelliteId | undefined {
  const letter = line.charAt(column);
  return checkedSatellite(letter === " " ? "G" : letter, line.number(column + 1, 2));
}
