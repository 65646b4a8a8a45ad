import type { Report } from "../report";
import {
  bestForTheNetwork,
  bestFromOneStation,
  bestStation,
  closestFit,
} from "./accuracy-findings";
import type { Finding, FindingRule } from "./finding";
import { failedFits, skyQuality } from "./geometry-findings";

import { agreementWithGlobalMap } from "./global-map-finding";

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
