import type { ModelKind } from "../../graphql/graphql";
import { formatNumber } from "../../shell/format-number";
import { type Fit, isOf, type Refusal, type Study } from "../use-study";

const WEAK_GEOMETRY = "WEAK_GEOMETRY";
const MOST_ADVICE = 3;

export const isWeak = (fit: Fit): boolean =>
  fit.warnings.some(({ code }) => code === WEAK_GEOMETRY);

export const formatDilution = (dilution?: number | null): string =>
  formatNumber(dilution, (dilution ?? 0) < 100 ? 1 : 0);

/** What is wrong with one station's fits, or with the joint ones. */
export interface Concern {
  owner: string | null;
  weak: Fit[];
  refused: { reason: string; kinds: ModelKind[] }[];
  otherWarnings: { kind: ModelKind; code: string; message: string }[];
  /** For the fit that needs it most; best first. */
  advice?: { kind: ModelKind; satellites: Fit["advice"] };
}

function concernOf(study: Study, owner: string | null): Concern {
  const fits = study.fits.filter((fit) => isOf(fit, owner));
  const refusals = study.refused.filter((fit) => isOf(fit, owner));
  const weak = fits.filter(isWeak);
  const byNeed: (Fit | Refusal)[] = [
    ...refusals,
    ...weak.toSorted((a, b) => (b.dilution ?? 0) - (a.dilution ?? 0)),
  ];
  const advised = byNeed.find(({ advice }) => advice.length > 0);
  return {
    owner,
    weak,
    refused: [...new Set(refusals.map(({ reason }) => reason))].map((reason) => ({
      reason,
      kinds: refusals.filter((fit) => fit.reason === reason).map(({ kind }) => kind),
    })),
    otherWarnings: fits.flatMap(({ kind, warnings }) =>
      warnings.filter(({ code }) => code !== WEAK_GEOMETRY).map((one) => ({ kind, ...one })),
    ),
    advice: advised && { kind: advised.kind, satellites: advised.advice.slice(0, MOST_ADVICE) },
  };
}

/** Those of the station that is being looked at come first. */
export function concernsOf(study: Study, station: string): Concern[] {
  return [...new Set([station, null, ...study.owners])]
    .map((owner) => concernOf(study, owner))
    .filter(({ weak, refused, otherWarnings }) => [...weak, ...refused, ...otherWarnings].length);
}
