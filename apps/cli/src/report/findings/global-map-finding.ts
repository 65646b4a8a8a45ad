import { GIM_AGREEMENT_TECU } from "@ionoscope/ionosphere";
import type { Report } from "../report";
import { gimDifferencesOf, gimMeanTecu, gimRmsTecu, ranked } from "../scores";
import { plottedKinds } from "../station-curves";
import { listed } from "../wording";
import { type Finding, figures, tecu } from "./finding";

export function agreementWithGlobalMap(report: Report): Finding {
  const ranking = ranked(plottedKinds(report), (kind) =>
    gimRmsTecu(gimDifferencesOf(report, kind)),
  );
  if (ranking.length === 0) {
    return {
      headline: "The overall level of VTEC is unchecked.",
      evidence:
        "No global map covers this time and place. Add the day's IONEX file to the inputs to compare with it.",
    };
  }
  const agreeing = ranking
    .filter(({ value }) => value <= GIM_AGREEMENT_TECU)
    .map(({ name }) => name);
  const furthest = ranking[ranking.length - 1].name;
  const meanTecu = gimMeanTecu(gimDifferencesOf(report, furthest));
  const subject =
    agreeing.length === 0
      ? "No model agrees"
      : `The ${listed(agreeing)} ${agreeing.length === 1 ? "model agrees" : "models agree"}`;
  return {
    headline: `${subject} with the global map to ${GIM_AGREEMENT_TECU} TECU.`,
    evidence: `RMS difference: ${figures(ranking)}. The ${furthest} model lies ${tecu(Math.abs(meanTecu))} ${meanTecu < 0 ? "below" : "above"} it on average.`,
  };
}
