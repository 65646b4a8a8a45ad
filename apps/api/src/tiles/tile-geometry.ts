import { type LatLon, RADIANS_PER_DEGREE } from "@ionoscope/gnss";

export const TILE_PIXELS = 256;
export const MAX_TILE_ZOOM = 22;
/** Where Web Mercator's square world ends. */
export const MERCATOR_LIMIT_DEG = Math.atan(Math.sinh(Math.PI)) / RADIANS_PER_DEGREE;

/** XYZ numbering: `y` counts from the north. */
export interface TileAddress {
  z: number;
  x: number;
  y: number;
}

/** The place at a position in a tile, counted in pixels from its north-west corner. */
export function placeInTile({ z, x, y }: TileAddress, column: number, row: number): LatLon {
  const eastward = (x + column / TILE_PIXELS) / 2 ** z;
  const southward = (y + row / TILE_PIXELS) / 2 ** z;
  return {
    latitudeDeg: Math.atan(Math.sinh(Math.PI * (1 - 2 * southward))) / RADIANS_PER_DEGREE,
    longitudeDeg: 360 * eastward - 180,
  };
}
