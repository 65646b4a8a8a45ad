import type { SatelliteId } from "../satellite";
import type { Ephemeris } from "./ephemeris";
import type { PreciseOrbitTable } from "./precise-orbit-table";

/** Everything known of the orbits, as plain data that can cross threads. Order does not matter. */
export interface OrbitData {
  precise: PreciseOrbitTable[];
  broadcast: Ephemeris[];
}

export function groupBySatellite<T extends Ephemeris>(
  records: readonly T[],
): Map<SatelliteId, T[]> {
  const groups = new Map<SatelliteId, T[]>();
  for (const record of records) {
    const group = groups.get(record.satellite);
    if (group) group.push(record);
    else groups.set(record.satellite, [record]);
  }
  return groups;
}
