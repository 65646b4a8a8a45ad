import { samplingSlot } from "@ionoscope/gnss";
import type { Arc, StationTracks } from "@ionoscope/ionosphere";

/** An arc's first row in each step of time, and its last: a plot needs no more. */
export function thinnedRows({ samples }: StationTracks, arc: Arc, stepSeconds: number): number[] {
  const slotOf = (row: number): number => samplingSlot(samples.timeGps[row], stepSeconds);
  const rows = [arc.firstRow];
  for (let row = arc.firstRow + 1; row < arc.endRow; row++) {
    if (slotOf(row) !== slotOf(row - 1) || row === arc.endRow - 1) rows.push(row);
  }
  return rows;
}
