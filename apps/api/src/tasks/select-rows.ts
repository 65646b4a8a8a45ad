import { type SatelliteId, samplingSlot, type TimeWindow } from "@ionoscope/gnss";
import { type Bounds, boundsContain, type StationTracks } from "@ionoscope/ionosphere";

/** Which of a station's samples are wanted. What is left out does not narrow. */
export interface RowSelection {
  window?: Partial<TimeWindow>;
  satellites?: readonly SatelliteId[];
  /** Narrows further, at the stations that it names. */
  satellitesByStation?: Record<string, readonly SatelliteId[]>;
  systems?: readonly string[];
  minElevationDeg?: number;
  maxElevationDeg?: number;
  bounds?: Bounds;
  /** Keeps each arc's first sample in each step. */
  stepSeconds?: number;
}

/** Ascending row numbers. */
export function selectRows(
  { station, arcs, samples }: StationTracks,
  selection: RowSelection,
): Uint32Array {
  const { satellites, systems, bounds, stepSeconds } = selection;
  const { minElevationDeg = -90, maxElevationDeg = 90 } = selection;
  const { startGps = -Infinity, endGps = Infinity } = selection.window ?? {};
  const { timeGps, elevationDeg, latitudeDeg, longitudeDeg } = samples;
  const rows = new Uint32Array(timeGps.length);
  let count = 0;
  for (const { satellite, firstRow, endRow } of arcs) {
    if (satellites && !satellites.includes(satellite)) continue;
    if (selection.satellitesByStation?.[station.code]?.includes(satellite) === false) continue;
    if (systems && !systems.includes(satellite[0])) continue;
    let lastSlot = Number.NaN;
    for (let row = firstRow; row < endRow; row++) {
      if (timeGps[row] < startGps || timeGps[row] >= endGps) continue;
      if (elevationDeg[row] < minElevationDeg || elevationDeg[row] > maxElevationDeg) continue;
      if (bounds && !boundsContain(bounds, latitudeDeg[row], longitudeDeg[row])) continue;
      if (stepSeconds) {
        const slot = samplingSlot(timeGps[row], stepSeconds);
        if (slot === lastSlot) continue;
        lastSlot = slot;
      }
      rows[count++] = row;
    }
  }
  return rows.slice(0, count);
}
