import type { GpsSeconds } from "@ionoscope/gnss";
import type { Points } from "@ionoscope/ionosphere";
import { interpolateViridis } from "d3-scale-chromatic";
import { placeInTile, TILE_PIXELS, type TileAddress } from "./tile-geometry";

/** The values at the two ends of the colour ramp. */
export interface ColourScale {
  min: number;
  max: number;
}

export interface TileSource {
  timeGps: GpsSeconds;
  values(points: Points): Promise<Float64Array>;
  /** From 0 to 1; it becomes the opacity. */
  support(points: Points): Promise<Float64Array>;
}

/** The surface has no detail finer than this, so pixels between nodes are interpolated. */
const NODE_SPACING_DEG = 0.25;
const MAX_NODE_SPACING_PIXELS = 16;
const RAMP_STEPS = 256;

export const rampColour = (share: number): string => interpolateViridis(share);

const RAMP_RGB: number[] = Array.from({ length: RAMP_STEPS }, (_, step) =>
  Number.parseInt(rampColour((step + 0.5) / RAMP_STEPS).slice(1), 16),
);

function nodeSpacingPixels(zoom: number): number {
  const pixels = (NODE_SPACING_DEG / 360) * TILE_PIXELS * 2 ** zoom;
  return Math.min(2 ** Math.max(0, Math.floor(Math.log2(pixels))), MAX_NODE_SPACING_PIXELS);
}

/** RGBA rows from the north. Nodes lie on the tile's edges too, so that neighbours meet exactly. */
export async function paintTile(
  tile: TileAddress,
  source: TileSource,
  { min, max }: ColourScale,
): Promise<Uint8Array> {
  const spacing = nodeSpacingPixels(tile.z);
  const side = TILE_PIXELS / spacing + 1;
  const places = Array.from({ length: side * side }, (_, node) =>
    placeInTile(tile, (node % side) * spacing, Math.floor(node / side) * spacing),
  );
  const pointsAt = (chosen: typeof places): Points => ({
    timeGps: new Float64Array(chosen.length).fill(source.timeGps),
    latitudeDeg: Float64Array.from(chosen, ({ latitudeDeg }) => latitudeDeg),
    longitudeDeg: Float64Array.from(chosen, ({ longitudeDeg }) => longitudeDeg),
  });

  // The model is costly far from its data, where nothing of it would show.
  const support = await source.support(pointsAt(places));
  const supported = [...support.keys()].filter((node) => support[node] > 0);
  const found = await source.values(pointsAt(supported.map((node) => places[node])));
  const values = new Float64Array(places.length).fill(Number.NaN);
  for (const [index, node] of supported.entries()) values[node] = found[index];

  const rgba = new Uint8Array(4 * TILE_PIXELS ** 2);
  for (let pixel = 0; supported.length > 0 && pixel < TILE_PIXELS ** 2; pixel++) {
    const column = ((pixel % TILE_PIXELS) + 0.5) / spacing;
    const row = (Math.floor(pixel / TILE_PIXELS) + 0.5) / spacing;
    const northWest = Math.floor(row) * side + Math.floor(column);
    let weights = 0;
    let sum = 0;
    let opacity = 0;
    for (let corner = 0; corner < 4; corner++) {
      const node = northWest + (corner & 1) + (corner >> 1) * side;
      if (Number.isNaN(values[node])) continue;
      const weight =
        (corner & 1 ? column % 1 : 1 - (column % 1)) * (corner >> 1 ? row % 1 : 1 - (row % 1));
      weights += weight;
      sum += weight * values[node];
      opacity += weight * support[node];
    }
    if (weights === 0) continue;
    const step = Math.floor(((sum / weights - min) / (max - min)) * RAMP_STEPS);
    const rgb = RAMP_RGB[Math.max(0, Math.min(step, RAMP_STEPS - 1))];
    rgba[4 * pixel] = rgb >> 16;
    rgba[4 * pixel + 1] = rgb >> 8;
    rgba[4 * pixel + 2] = rgb;
    rgba[4 * pixel + 3] = Math.round(255 * opacity);
  }
  return rgba;
}
