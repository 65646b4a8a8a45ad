import { WEAK_DILUTION } from "@ionoscope/ionosphere";
import { greatest } from "d3-array";
import type { Report } from "../report";
import { carriesAtAll, crossOf, fitsOf, hasWarning, isWeak, surfaceRmsTecu } from "../scores";
import { counted, figure, listed, whole, windowLabel } from "../wording";
import { type Finding, tecu } from "./finding";

const distinct = (names: (string | null)[]): string[] => [
  ...new Set(names.filter((name) => name !== null)),
];

export function skyQuality(report: Report): Finding | undefined {
  const fits = fitsOf(report);
  const worst = greatest(fits, ({ model }) => model.dilution ?? 0);
  if (!worst) return undefined;
  const { kind, window, dilution, m0Tecu } = worst.model;
  const weak = fits.filter(isWeak);
  if (weak.length === 0) {
    return {
      headline: "The sky was good enough for every fit.",
      evidence: `The largest dilution is ${dilution?.toFixed(1)}; above ${WEAK_DILUTION} would be weak.`,
    };
  }
  const kinds = distinct(weak.map(({ model }) => model.kind));
  const surfaceTecu = surfaceRmsTecu(
    crossOf(report, { kind, window, station: worst.station ?? undefined }),
  );
  const [advice] = worst.advice;
  return {
    headline: `${whole(weak.length)} of ${counted(fits.length, "fit")} had too poor a sky to be trusted.`,
    evidence: [
      `This affects the ${listed(kinds)} ${kinds.length === 1 ? "model" : "models"} at ${listed(distinct(weak.map((fit) => fit.station)))}.`,
      ` The worst is the ${kind} model at ${worst.station}, ${windowLabel(window, report.span)}, with a dilution of ${dilution?.toFixed(1)}`,
      Number.isFinite(surfaceTecu) && carriesAtAll(report)
        ? `: its m0 is ${tecu(m0Tecu)}, and its surface is ${figure(surfaceTecu)} TECU RMS from the other stations' surfaces.`
        : ".",
      advice
        ? ` Adding ${advice.satellite} would bring the dilution to ${advice.dilution.toFixed(1)}${advice.dilution > WEAK_DILUTION ? ", still weak" : ""}.`
        : " A longer window, a lower mask or a simpler model would help.",
    ].join(""),
  };
}

export function failedFits(report: Report): Finding | undefined {
  const refused = report.studies.flatMap((study) => study.refused);
  const negative = fitsOf(report).filter((fit) => hasWarning(fit, "NEGATIVE_VTEC"));
  const parts = [
    refused.length > 0 && `${counted(refused.length, "fit was", "fits were")} refused`,
    negative.length > 0 &&
      `${counted(negative.length, "fit gives", "fits give")} negative VTEC in places`,
  ].filter((part) => part !== false);
  if (parts.length === 0) return undefined;
  const kinds = distinct([
    ...refused.map(({ kind }) => kind),
    ...negative.map(({ model }) => model.kind),
  ]);
  return {
    headline: `${listed(parts)}.`,
    evidence: `This concerns the ${listed(kinds)} ${kinds.length === 1 ? "model" : "models"}; the warnings below say where and when.${refused.length > 0 ? " Refused fits are in none of the figures." : ""}`,
  };
}
