import { roundStep } from "../../colour/colour-scale";

/** Logarithmic, since errors differ by factors. */
export interface HeatScale {
  min: number;
  max: number;
}

/** So that figures which hardly differ do not get the two ends of the scale. */
const LEAST_RATIO = 4;
const LEAST_VALUE = 0.01;

/** Spans the values, from one round number to another. */
export function heatScaleOf(values: (number | null | undefined)[]): HeatScale {
  const known = values.filter((value): value is number => value != null && value > 0);
  const least = Math.max(known.length > 0 ? Math.min(...known) : 1, LEAST_VALUE);
  const power = 10 ** Math.floor(Math.log10(least));
  const min = power * ([5, 2].find((factor) => factor * power <= least) ?? 1);
  return { min, max: roundStep(Math.max(...known, min * LEAST_RATIO)) };
}

/** 0 to 1 */
export const heatOf = ({ min, max }: HeatScale, value: number): number =>
  Math.min(1, Math.log(Math.max(value, min) / min) / Math.log(max / min));
