import { formatGpsTime, SECONDS_PER_HOUR } from "@ionoscope/gnss";
import type { Arc, StationTracks } from "@ionoscope/ionosphere";
import type { ModelSource } from "./model-fields";
import { arcsOfRows } from "./pick-samples";
import { type SampleQuery, selectedSamples } from "./read-samples";
import { sampleColumn } from "./sample-column";

const floorTo = (value: number, step: number): number => Math.floor(value / step) * step;

const GROUP_KEYS = {
  station: (tracks) => tracks.station.code,
  satellite: (_tracks, arc) => arc.satellite,
  system: (_tracks, arc) => arc.satellite[0],
  hour: ({ samples }, _arc, row) => floorTo(samples.timeGps[row], SECONDS_PER_HOUR),
  elevation: ({ samples }, _arc, row) => Math.min(floorTo(samples.elevationDeg[row], 10), 80),
} satisfies Record<string, (tracks: StationTracks, arc: Arc, row: number) => string | number>;

export type ResidualGrouping = keyof typeof GROUP_KEYS;

export interface ResidualSummary {
  group: string | null;
  count: number;
  mean: number;
  rms: number;
  min: number;
  max: number;
}

function labelOf(key: string | number, groupBy?: ResidualGrouping): string | null {
  if (typeof key === "string") return groupBy ? key : null;
  return groupBy === "hour" ? formatGpsTime(key) : `${key}-${key + 10}`;
}

export async function summariseResiduals(
  query: SampleQuery & { ofModel: ModelSource; groupBy?: ResidualGrouping },
): Promise<ResidualSummary[]> {
  const { groupBy, ofModel } = query;
  const groups = new Map<
    string | number,
    { count: number; sum: number; squares: number; min: number; max: number }
  >();
  for await (const { tracks, rows } of selectedSamples(query)) {
    const residuals = await sampleColumn("residual", tracks, rows, { models: [ofModel] });
    for (const { arc, firstRow, endRow } of arcsOfRows(tracks.arcs, rows)) {
      for (let index = firstRow; index < endRow; index++) {
        const value = residuals[index];
        if (Number.isNaN(value)) continue;
        const key = groupBy ? GROUP_KEYS[groupBy](tracks, arc, rows[index]) : "";
        const sums = groups.get(key) ?? { count: 0, sum: 0, squares: 0, min: value, max: value };
        groups.set(key, sums);
        sums.count++;
        sums.sum += value;
        sums.squares += value * value;
        sums.min = Math.min(sums.min, value);
        sums.max = Math.max(sums.max, value);
      }
    }
  }
  return [...groups]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, { count, sum, squares, min, max }]) => ({
      group: labelOf(key, groupBy),
      count,
      mean: sum / count,
      rms: Math.sqrt(squares / count),
      min,
      max,
    }));
}
