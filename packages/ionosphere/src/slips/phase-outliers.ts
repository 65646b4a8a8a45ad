import { unexplainedJumps } from "./jumps";
import type { PhaseRun, RunColumns } from "./phase-run";

const SMALLEST_GEOMETRY_FREE_SPIKE_M = 0.04;
const SMALLEST_IONOSPHERE_FREE_SPIKE_M = 0.1;

function spikesAt(jumpsM: Float64Array, row: number, smallestM: number): boolean {
  const sizeM = Math.abs(jumpsM[row]);
  return (
    sizeM > smallestM && Math.abs(jumpsM[row] + jumpsM[row + 1]) < Math.min(sizeM / 3, smallestM)
  );
}

/**
 * Removes single samples at which the phase leaves and returns; each would otherwise cut an arc
 * twice. The ionosphere cannot do that to the ionosphere-free phase. Returns their times.
 */
export function removePhaseOutliers(run: PhaseRun): number[] {
  const { columns } = run;
  const { timeGps, lossOfLock } = columns;
  const geometryFreeJumpsM = unexplainedJumps(timeGps, columns.geometryFreePhaseM);
  let ionosphereFreeJumpsM: Float64Array | undefined;
  const outliers = new Set<number>();
  for (let row = 1; row < timeGps.length - 1; row++) {
    if (!spikesAt(geometryFreeJumpsM, row, SMALLEST_GEOMETRY_FREE_SPIKE_M)) continue;
    ionosphereFreeJumpsM ??= unexplainedJumps(timeGps, columns.ionosphereFreeM);
    if (!spikesAt(ionosphereFreeJumpsM, row, SMALLEST_IONOSPHERE_FREE_SPIKE_M)) continue;
    outliers.add(row);
    lossOfLock[row + 1] ||= lossOfLock[row];
  }
  if (outliers.size === 0) return [];
  for (const name of Object.keys(columns) as (keyof RunColumns)[]) {
    columns[name] = columns[name].filter((_, row) => !outliers.has(row));
  }
  return [...outliers].map((row) => timeGps[row]);
}
