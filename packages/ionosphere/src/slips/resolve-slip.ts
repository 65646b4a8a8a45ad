import { SPEED_OF_LIGHT_M_PER_S } from "@ionoscope/gnss";
import type { Witness } from "./jumps";

export interface SlipEvidence {
  geometryFreeM: Witness;
  ionosphereFreeM: Witness;
  wideLaneCycles: Witness;
}

export interface SlipEstimate {
  /** The jump on each band that fits best; (0, 0) is no slip. */
  cycles: [first: number, second: number];
  /** Its misfit to the evidence, a χ² with three degrees of freedom. */
  misfit: number;
  /** By how much the runner-up's misfit is larger. */
  lead: number;
  /** By how much the misfit of no slip is larger. */
  leadOverNoSlip: number;
}

/**
 * Each combination also jumps for reasons of its own: the ionosphere, a new ephemeris, a faulty
 * code. So none may object by more than this, and one alone can neither prove nor force a slip.
 */
export const LOUDEST_OBJECTION = 16;

function objection({ value, sigma }: Witness, expected: number): number {
  const squared = ((value - expected) / sigma) ** 2;
  return Number.isNaN(squared) ? 0 : Math.min(squared, LOUDEST_OBJECTION);
}

/** Searches the pairs of integers near what any two of the three combinations suggest. */
export function resolveSlip(
  evidence: SlipEvidence,
  firstHz: number,
  secondHz: number,
): SlipEstimate {
  const { geometryFreeM, ionosphereFreeM, wideLaneCycles } = evidence;
  // What one cycle on each band adds to the two phase combinations.
  const [free1, free2] = [SPEED_OF_LIGHT_M_PER_S / firstHz, -SPEED_OF_LIGHT_M_PER_S / secondHz];
  const scale = SPEED_OF_LIGHT_M_PER_S / (firstHz ** 2 - secondHz ** 2);
  const [range1, range2] = [scale * firstHz, -scale * secondHz];
  const wideLaneFromPhases =
    (geometryFreeM.value * (range1 + range2) - ionosphereFreeM.value * (free1 + free2)) /
    (free1 * range2 - free2 * range1);

  const candidates = new Map<string, [number, number]>([["0,0", [0, 0]]]);
  const near = (value: number): number[] =>
    Number.isFinite(value) ? [-1, 0, 1].map((offset) => Math.round(value) + offset) : [];
  for (const wide of new Set([...near(wideLaneCycles.value), ...near(wideLaneFromPhases)])) {
    for (const first of [
      ...near((geometryFreeM.value + wide * free2) / (free1 + free2)),
      ...near((ionosphereFreeM.value + wide * range2) / (range1 + range2)),
    ]) {
      candidates.set(`${first},${first - wide}`, [first, first - wide]);
    }
  }

  const misfitOf = ([first, second]: [number, number]): number =>
    objection(geometryFreeM, first * free1 + second * free2) +
    objection(ionosphereFreeM, first * range1 + second * range2) +
    objection(wideLaneCycles, first - second);
  const [best, runnerUp = best] = [...candidates.values()]
    .map((cycles) => ({ cycles, misfit: misfitOf(cycles) }))
    .sort((a, b) => a.misfit - b.misfit);
  return {
    ...best,
    lead: runnerUp.misfit - best.misfit,
    leadOverNoSlip: misfitOf([0, 0]) - best.misfit,
  };
}
