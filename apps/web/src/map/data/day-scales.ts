import { type ColourScale, colourScale, type RampName, roundStep } from "../../colour/colour-scale";
import type { Layer } from "../view";
import type { Frame, Frames } from "./frames";
import type { Arc } from "./tracks";

// Scales are set by the whole day, so that a colour keeps its meaning while time plays.

export const LAYER_STYLES: Record<Layer, { ramp: RampName; unit: string }> = {
  vtec: { ramp: "amount", unit: "TECU" },
  sigma: { ramp: "intensity", unit: "TECU" },
  gimDifference: { ramp: "difference", unit: "TECU" },
  modelDifference: { ramp: "difference", unit: "TECU" },
  gradient: { ramp: "intensity", unit: "mm/km" },
  roti: { ramp: "intensity", unit: "TECU/min" },
};

const MOST_SAMPLED = 40_000;
const WELL_SUPPORTED = 0.5;
const MOST_CONTOURS = 15;

/** The range without the outermost `tail` of the values at each end. */
function rangeOf(values: number[], tail: number): [number, number] {
  const stride = Math.ceil(values.length / MOST_SAMPLED);
  const sorted = Float32Array.from(
    values.filter((value, index) => index % stride === 0 && Number.isFinite(value)),
  ).sort();
  const left = Math.floor(tail * sorted.length);
  return sorted.length ? [sorted[left], sorted[sorted.length - 1 - left]] : [0, 1];
}

const supportedValues = ({ values, support }: Frame): number[] =>
  Array.from(values).filter(
    (value, node) => support[node] >= WELL_SUPPORTED && !Number.isNaN(value),
  );

export interface SurfaceScale extends ColourScale {
  contourStep: number;
}

export function surfaceScale(
  { frames }: Frames,
  layer: Layer,
  range?: [number, number],
): SurfaceScale {
  const byFrame = frames.map(supportedValues).filter((values) => values.length > 0);
  const scale = colourScale(LAYER_STYLES[layer].ramp, ...(range ?? rangeOf(byFrame.flat(), 0.003)));
  const spans = byFrame.map((values) => Math.max(...values) - Math.min(...values));
  const usualSpan = spans.sort((a, b) => a - b)[Math.floor(0.6 * spans.length)] ?? 0;
  const span = Math.max(usualSpan, (scale.max - scale.min) / 8);
  return { ...scale, contourStep: roundStep(span / MOST_CONTOURS) };
}

export function trackScale(arcs: Arc[], column: "vtec" | "residual"): ColourScale {
  const values = arcs.flatMap((arc) => Array.from(arc[column]));
  return colourScale(column === "vtec" ? "amount" : "difference", ...rangeOf(values, 0.01));
}
