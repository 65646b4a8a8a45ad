import type { Report } from "../report";
import {
  agreementWithGlobalMap,
  bestForTheNetwork,
  bestFromOneStation,
  bestStation,
  closestFit,
} from "./accuracy-findings";
import type { Finding, FindingRule } from "./finding";
import { failedFits, skyQuality } from "./geometry-findings";

const RULES: FindingRule[] = [
  bestForTheNetwork,
  bestFromOneStation,
  bestStation,
  closestFit,
  skyQuality,
  failedFits,
  agreementWithGlobalMap,
];

export function findings(report: Report): Finding[] {
  return RULES.flatMap((rule) => rule(report) ?? []);
}
