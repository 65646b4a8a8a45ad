import { type SatelliteId, satelliteId } from "@ionoscope/gnss";
import { checkedCalendarSeconds, isWholeBetween } from "./checked-calendar";
import type { Line } from "./line";

/** Year to second, in adjacent fields of the given widths. NaN if there is no such time. */
export function readEpochSeconds(line: Line, column: number, widths: readonly number[]): number {
  const fields: number[] = [];
  let at = column;
  for (const width of widths) {
    fields.push(line.number(at, width));
    at += width;
  }
  return checkedCalendarSeconds(fields);
}

const knownIds = new Map<number, SatelliteId>();

/** Undefined unless the system is a capital letter and the number has two digits at most. */
export function checkedSatellite(system: string, number: number): SatelliteId | undefined {
  if (system < "A" || system > "Z" || !isWholeBetween(number, 1, 99)) return undefined;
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
