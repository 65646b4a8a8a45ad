import { interpolateMagma, interpolateRdBu, interpolateViridis } from "d3-scale-chromatic";

const STEPS = 256;

/** Viridis and magma are perceptually uniform; all three can be read with colour-blind eyes. */
const RAMPS = {
  amount: interpolateViridis,
  // Without magma's black end, which a dark basemap would swallow.
  intensity: (share: number): string => interpolateMagma(0.97 - 0.77 * share),
  difference: (share: number): string => interpolateRdBu(0.95 - 0.9 * share),
};
export type RampName = keyof typeof RAMPS;

export interface ColourScale {
  min: number;
  max: number;
  /** Round values from min to max, for a legend. */
  ticks: number[];
  /** 0 to 255; values beyond the ends take the end's colour. */
  stepOf(value: number): number;
  /** CSS colours, by step. */
  colours: string[];
  /** Red, green and blue bytes, by step. */
  bytes: Uint8Array;
}

/** The 1, 2 or 5 times a power of ten that is nearest above `least`. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least * (1 - 1e-9)) ?? 10);
}

/** How many decimals the multiples of a round step need. */
export const decimalsOf = (step: number): number =>
  Math.max(0, -Math.floor(Math.log10(step) + 1e-9));

/** The multiples of `step` from `low` to `high`. */
export function multiplesOf(step: number, low: number, high: number): number[] {
  const first = Math.ceil(low / step - 1e-9);
  const length = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length }, (_, index) => (first + index) * step);
}

function bytesOf(colour: string): number[] {
  return colour.startsWith("#")
    ? [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16))
    : (colour.match(/\d+/g) ?? []).map(Number);
}

/** Widens the range to round values. A difference is centred on zero. */
export function colourScale(ramp: RampName, least: number, most: number): ColourScale {
  const reach = Math.max(Math.abs(least), Math.abs(most), 0.005);
  const low = ramp === "difference" ? -reach : least;
  const high = ramp === "difference" ? reach : Math.max(most, least + 0.01);
  const grain = roundStep((high - low) / 16);
  const min = Math.floor(low / grain + 1e-9) * grain;
  const max = Math.ceil(high / grain - 1e-9) * grain;
  const colours = Array.from({ length: STEPS }, (_, step) => RAMPS[ramp](step / (STEPS - 1)));
  const stepsPerUnit = (STEPS - 1) / (max - min);
  return {
    min,
    max,
    ticks: multiplesOf(roundStep((max - min) / 6), min, max),
    stepOf: (value) => Math.max(0, Math.min(STEPS - 1, Math.round((value - min) * stepsPerUnit))),
    colours,
    bytes: Uint8Array.from(colours.flatMap(bytesOf)),
  };
}
