/** Logarithmic, since errors differ by factors. */
export interface HeatScale {
  min: number;
  max: number;
}

/** So that figures which hardly differ do not get the two ends of the scale. */
const LEAST_RATIO = 3;
const LEAST_VALUE = 0.01;

export function heatScaleOf(values: (number | null | undefined)[]): HeatScale {
  const known = values.filter((value): value is number => value != null);
  const min = Math.max(known.length > 0 ? Math.min(...known) : 1, LEAST_VALUE);
  return { min, max: Math.max(...known, min * LEAST_RATIO) };
}

/** 0 to 1. Squared, so that only the worst figures draw the eye. */
export const heatOf = ({ min, max }: HeatScale, value: number): number =>
  Math.min(1, Math.log(Math.max(value, min) / min) / Math.log(max / min)) ** 2;
