import type { GpsSeconds } from "@ionoscope/gnss";
import { encode } from "fast-png";
import { evaluateQuantity } from "../tasks/evaluate-quantity";
import type { ModelSource } from "../tasks/model-fields";
import { type SpannedTracks, supportAt } from "../tasks/pierce-scatter";
import { type ColourScale, paintTile } from "./paint-tile";
import { TILE_PIXELS, type TileAddress } from "./tile-geometry";

export const TILE_QUANTITIES = ["vtec", "sigma"] as const;

export interface TileTask {
  tile: TileAddress;
  quantity: (typeof TILE_QUANTITIES)[number];
  timeGps: GpsSeconds;
  models: ModelSource[];
  tracks: SpannedTracks[];
  scale: ColourScale;
  simulated: boolean;
}

/** A PNG file. */
export async function renderTile(task: TileTask): Promise<Uint8Array> {
  const data = await paintTile(
    task.tile,
    {
      timeGps: task.timeGps,
      values: (points) => evaluateQuantity(task, points),
      support: (points) => supportAt(task.tracks, points),
    },
    task.scale,
  );
  const text = task.simulated ? { Warning: "Simulated data" } : undefined;
  // The encoder's buffer is larger than the file, and would be cached whole.
  return encode({ width: TILE_PIXELS, height: TILE_PIXELS, data, text }).slice();
}
