import type { GpsSeconds } from "@ionoscope/gnss";
import type { ColourScale } from "../../colour/colour-scale";
import { blend, bracket } from "../data/bracket";
import { FRAME_STEP_SECONDS, type Frame, type Frames, type GridShape } from "../data/frames";
import { latitudeOfMercatorY, longitudeNear, mercatorX, mercatorY } from "../mercator";
import type { Place } from "../view";

/** Pixels that are even in Web Mercator, by row from north to south, and their outer edges. */
export interface Raster extends Frame {
  width: number;
  height: number;
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** The two served frames round a time, blended. */
export function frameAt({ timesGps, frames }: Frames, timeGps: GpsSeconds): Frame | undefined {
  const at = bracket(timesGps, timeGps, FRAME_STEP_SECONDS);
  if (!at) return undefined;
  const [before, after] = [frames[at.before], frames[at.after]];
  return {
    values: before.values.map((value, node) => blend(value, after.values[node], at.share)),
    support: before.support.map((value, node) =>
      blend(value || 0, after.support[node] || 0, at.share),
    ),
  };
}

/** Catmull-Rom between b and c: smooth, and through the nodes. Linear beside a missing node. */
function cubic(a: number, b: number, c: number, d: number, t: number): number {
  const value = b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
  return Number.isNaN(value) ? blend(b, c, t) : value;
}

/** Reads each line of nodes at fractional positions, and returns the result transposed. */
function resampleLines(nodes: Float32Array, length: number, positions: number[]): Float32Array {
  const lines = nodes.length / length;
  const result = new Float32Array(lines * positions.length);
  positions.forEach((position, target) => {
    const node = Math.max(0, Math.min(length - 2, Math.floor(position)));
    for (let line = 0, at = node; line < lines; line++, at += length) {
      const before = node > 0 ? nodes[at - 1] : Number.NaN;
      const after = node < length - 2 ? nodes[at + 2] : Number.NaN;
      result[target * lines + line] = cubic(
        before,
        nodes[at],
        nodes[at + 1],
        after,
        position - node,
      );
    }
  });
  return result;
}

/** The grid is even in latitude and the map is not: each pixel row is read at its own latitude. */
export function rasterOf(frame: Frame, shape: GridShape, pixelsPerNode: number): Raster {
  const { bounds, columns, rows } = shape;
  const [width, height] = [columns * pixelsPerNode, rows * pixelsPerNode];
  const [top, bottom] = [mercatorY(bounds.north), mercatorY(bounds.south)];
  const across = Array.from({ length: width }, (_, x) => ((x + 0.5) / width) * (columns - 1));
  const down = Array.from({ length: height }, (_, y) => {
    const latitudeDeg = latitudeOfMercatorY(top + ((y + 0.5) / height) * (bottom - top));
    return ((latitudeDeg - bounds.south) / (bounds.north - bounds.south)) * (rows - 1);
  });
  const resample = (nodes: Float32Array): Float32Array =>
    resampleLines(resampleLines(nodes, columns, across), rows, down);
  return {
    width,
    height,
    left: mercatorX(bounds.west),
    right: mercatorX(bounds.east),
    top,
    bottom,
    values: resample(frame.values),
    support: resample(frame.support),
  };
}

/** From 0 to 1: how strongly a pixel is drawn. */
export function strengthAt({ values, support }: Raster, pixel: number): number {
  if (Number.isNaN(values[pixel])) return 0;
  const strength = Math.max(0, Math.min(1, support[pixel]));
  return strength * strength * (3 - 2 * strength);
}

/** Red, green, blue and alpha for each pixel. */
export function paint(
  raster: Raster,
  { stepOf, bytes }: ColourScale,
): Uint8ClampedArray<ArrayBuffer> {
  const pixels = new Uint8ClampedArray(4 * raster.values.length);
  for (let pixel = 0; pixel < raster.values.length; pixel++) {
    const strength = strengthAt(raster, pixel);
    if (strength === 0) continue;
    const colour = 3 * stepOf(raster.values[pixel]);
    pixels[4 * pixel] = bytes[colour];
    pixels[4 * pixel + 1] = bytes[colour + 1];
    pixels[4 * pixel + 2] = bytes[colour + 2];
    pixels[4 * pixel + 3] = 255 * strength;
  }
  return pixels;
}

/** The support of the node nearest to a place; 0 beyond the grid. */
export function supportAt(frames: Frames, timeGps: GpsSeconds, place: Place): number {
  const { bounds, columns, rows } = frames;
  const { west, east, south, north } = bounds;
  const longitude = longitudeNear(place.longitude, (west + east) / 2);
  const column = Math.round(((longitude - west) / (east - west)) * (columns - 1));
  const row = Math.round(((place.latitude - south) / (north - south)) * (rows - 1));
  if (column < 0 || column >= columns) return 0;
  return frameAt(frames, timeGps)?.support[row * columns + column] ?? 0;
}
