import { type TimeWindow, wrapLongitudeDeg } from "@ionoscope/gnss";
import { rowAt } from "../tracks/epochs";
import { spanOfTracks } from "../tracks/select-samples";
import type { Arc, StationTracks } from "../tracks/station-tracks";
import type { EpochGrid, StationRays } from "./kriging-model";

/** Finer steps add little: what changes faster is not shared between stations. */
const STEP_SECONDS = 120;
const SMOOTHING_SECONDS = 30;
const LONGEST_GAP_SECONDS = 900;

/** The grid over the part of `span` that has samples. */
export function epochGridOver(tracks: readonly StationTracks[], span: TimeWindow): EpochGrid {
  const observed = spanOfTracks(tracks) ?? span;
  const first = Math.floor(Math.max(observed.startGps, span.startGps) / STEP_SECONDS);
  const end = Math.ceil(Math.min(observed.endGps, span.endGps) / STEP_SECONDS);
  return {
    startGps: first * STEP_SECONDS,
    stepSeconds: STEP_SECONDS,
    count: Math.max(0, end - first),
  };
}

/** The fractional row of an arc at a time; NaN outside it and inside a long gap. */
function fractionalRow(timeGps: Float64Array, arc: Arc, atGps: number): number {
  const high = arc.firstRow + rowAt(timeGps.subarray(arc.firstRow, arc.endRow - 1), atGps);
  const low = Math.max(arc.firstRow, high - 1);
  if (Math.abs(timeGps[low] - atGps) < 0.5) return low;
  if (Math.abs(timeGps[high] - atGps) < 0.5) return high;
  const gapSeconds = timeGps[high] - timeGps[low];
  const inside = timeGps[low] < atGps && atGps < timeGps[high] && gapSeconds <= LONGEST_GAP_SECONDS;
  return inside ? low + (atGps - timeGps[low]) / gapSeconds : Number.NaN;
}

function interpolate(column: Float64Array, row: number, wrap = (step: number) => step): number {
  const low = Math.floor(row);
  return row === low
    ? column[low]
    : column[low] + (row - low) * wrap(column[low + 1] - column[low]);
}

/** Resamples tracks to the grid. Arcs keep their indices, and their offsets start unknown. */
export function stationRaysOf(tracks: StationTracks, grid: EpochGrid): StationRays {
  const { timeGps, azimuthDeg, elevationDeg, stecTecu } = tracks.samples;
  const epochs: number[][][] = Array.from({ length: grid.count }, () => []);
  tracks.arcs.forEach((arc, arcIndex) => {
    const first = Math.floor((timeGps[arc.firstRow] - grid.startGps) / grid.stepSeconds);
    const last = Math.ceil((timeGps[arc.endRow - 1] - grid.startGps) / grid.stepSeconds);
    for (let epoch = Math.max(0, first); epoch <= Math.min(last, grid.count - 1); epoch++) {
      const atGps = grid.startGps + epoch * grid.stepSeconds;
      const row = fractionalRow(timeGps, arc, atGps);
      if (Number.isNaN(row)) continue;
      const centreTecu = interpolate(stecTecu, row);
      const sidesTecu =
        interpolate(stecTecu, fractionalRow(timeGps, arc, atGps - SMOOTHING_SECONDS)) +
        interpolate(stecTecu, fractionalRow(timeGps, arc, atGps + SMOOTHING_SECONDS));
      const ray = [
        arcIndex,
        interpolate(azimuthDeg, row, wrapLongitudeDeg),
        interpolate(elevationDeg, row),
        Number.isNaN(sidesTecu) ? centreTecu : (centreTecu + sidesTecu) / 3,
      ];
      if (ray.every(Number.isFinite)) epochs[epoch].push(ray);
    }
  });
  const epochRows = new Uint32Array(grid.count + 1);
  for (let epoch = 0; epoch < grid.count; epoch++) {
    epochRows[epoch + 1] = epochRows[epoch] + epochs[epoch].length;
  }
  const rays = epochs.flat();
  return {
    station: tracks.station,
    arcs: tracks.arcs.map(({ satellite, startGps }) => ({
      satellite,
      startGps,
      offsetTecu: Number.NaN,
    })),
    epochRows,
    arcIndex: new Uint32Array(rays.map((ray) => ray[0])),
    azimuthDeg: new Float32Array(rays.map((ray) => ray[1])),
    elevationDeg: new Float32Array(rays.map((ray) => ray[2])),
    stecTecu: new Float32Array(rays.map((ray) => ray[3])),
  };
}
