import { type LatLon, SECONDS_PER_HOUR, type TimeWindow } from "@ionoscope/gnss";
import type { BasisSettings } from "../models/fitted-model";
import type { Points } from "../models/tec-field";

export interface BasisFrame {
  origin: LatLon;
  window: TimeWindow;
  basisSettings: BasisSettings;
}

/**
 * Matrices are worked on in blocks that stay in the processor's cache, column after column. The
 * kernels need a multiple of 8; with a power of two, a row's cells would evict each other.
 */
export const BLOCK_ROWS = 248;

export function createBlock(columnCount: number): Float64Array {
  return new Float64Array(columnCount * BLOCK_ROWS);
}

/** The functions of place and time whose weighted sum is a classical model's VTEC. */
export interface Basis {
  /** The first term is the constant 1. */
  termNames: string[];
  /** Writes a column per term into `block`, for `rowCount` points from `firstRow`. */
  evaluate(points: Points, firstRow: number, rowCount: number, block: Float64Array): void;
}

export const SUN_DEGREES_PER_SECOND = 15 / SECONDS_PER_HOUR;
