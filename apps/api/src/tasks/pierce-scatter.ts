import { loadTracks, type TracksRef } from "@ionoscope/archive";
import type { TimeWindow } from "@ionoscope/gnss";
import {
  dataSupport,
  type Points,
  pickRows,
  rotiTecuPerMin,
  type Scatter,
  smoothScatter,
} from "@ionoscope/ionosphere";
import { LRUCache } from "lru-cache";
import { pickPoints } from "./model-fields";
import { selectRows } from "./select-rows";

/** A station's day, with the time from its first sample to its last. */
export interface SpannedTracks {
  ref: TracksRef;
  span: TimeWindow;
}

/** ROTI's own interval. A pierce point moves some tens of km in it. */
const STEP_SECONDS = 300;

/** Far smaller than the tracks, so that a large network's whole day stays in memory. */
const scatters = new LRUCache<string, Scatter>({
  maxSize: 64 * 2 ** 20,
  sizeCalculation: ({ timeGps }) => 100 + 4 * timeGps.byteLength,
});

async function loadScatters(days: readonly SpannedTracks[], withRoti: boolean): Promise<Scatter[]> {
  const loaded: Scatter[] = [];
  for (const { ref } of days) {
    let scatter = scatters.get(ref.key);
    if (!scatter || (withRoti && !scatter.values)) {
      const tracks = await loadTracks(ref);
      const rows = selectRows(tracks, { stepSeconds: STEP_SECONDS });
      const values = withRoti ? pickRows(rotiTecuPerMin(tracks), rows) : undefined;
      scatter = { ...pickPoints(tracks.samples, rows), values };
      scatters.set(ref.key, scatter);
    }
    loaded.push(scatter);
  }
  return loaded;
}

/** From 0 to 1. Quick when points of one time are adjacent. */
export async function supportAt(
  days: readonly SpannedTracks[],
  points: Points,
): Promise<Float64Array> {
  return dataSupport(await loadScatters(days, false), points);
}

export async function rotiAt(
  days: readonly SpannedTracks[],
  points: Points,
): Promise<Float64Array> {
  return smoothScatter(await loadScatters(days, true), points);
}
