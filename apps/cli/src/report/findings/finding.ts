import type { Report } from "../report";
import type { Ranked } from "../scores";
import { figure } from "../wording";

export interface Finding {
  headline: string;
  /** The figures that it rests on. */
  evidence: string;
}

/** Undefined where the data has nothing to say on the matter. */
export type FindingRule = (report: Report) => Finding | undefined;

/** Scores closer than this ratio are reported as alike, not as a winner and a loser. */
export const TIE_RATIO = 1.1;

/** A station is singled out only where it differs from the rest by this ratio. */
export const NOTABLE_RATIO = 1.25;

export const tecu = (value: number): string => `${figure(value)} TECU`;

/** `plane 0.65, quadratic 0.66 TECU` */
export const figures = (ranking: Ranked<string>[]): string =>
  `${ranking.map(({ name, value }) => `${name} ${figure(value)}`).join(", ")} TECU`;
