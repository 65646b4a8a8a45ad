import type { Arc, StationTracks } from "@ionoscope/ionosphere";

/** An arc's rows about `stepSeconds` apart, both ends included: a plot needs no more. */
export function thinnedRows({ samples }: StationTracks, arc: Arc, stepSeconds: number): number[] {
  const rows = [arc.firstRow];
  for (let row = arc.firstRow + 1; row < arc.endRow; row++) {
    const sinceSeconds = samples.timeGps[row] - samples.timeGps[rows[rows.length - 1]];
    if (sinceSeconds >= stepSeconds || row === arc.endRow - 1) rows.push(row);
  }
  return rows;
}
