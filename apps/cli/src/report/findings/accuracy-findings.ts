import { type Report, satellitesDiffer, stationCodes } from "../report";
import {
  carriesAtAll,
  crossOf,
  dstecRmsTecu,
  fitsOf,
  leftOutOf,
  m0Tecu,
  noModelTecu,
  observedRmsTecu,
  type Ranked,
  ranked,
  surfaceRmsTecu,
  withinTwoSigma,
} from "../scores";
import { plottedKinds } from "../station-curves";
import { figure, listed, whole } from "../wording";
import { type Finding, figures, NOTABLE_RATIO, TIE_RATIO, tecu } from "./finding";

/** A model that leaves more than this share of the signal unexplained is of little use. */
const USEFUL_SHARE = 0.5;

function leaders<Name>(ranking: Ranked<Name>[]): Name[] {
  return ranking
    .filter(({ value }) => value <= ranking[0].value * TIE_RATIO)
    .map(({ name }) => name);
}

/** `The plane model fits` or `The plane and quadratic models fit`. */
function leadersDo(ranking: Ranked<string>[], does: string, plural: string): string {
  const names = leaders(ranking);
  return `The ${listed(names)} ${names.length === 1 ? `model ${does}` : `models ${plural}`}`;
}

export function bestForTheNetwork(report: Report): Finding | undefined {
  const ranking = ranked(plottedKinds(report), (kind) => dstecRmsTecu(leftOutOf(report, kind)));
  if (ranking.length === 0) return undefined;
  const [best, second] = ranking;
  const scores = leftOutOf(report, best.name);
  const worst = ranked(stationCodes(report), (station) =>
    dstecRmsTecu(leftOutOf(report, best.name, station)),
  ).at(-1);
  const share = withinTwoSigma(scores);
  let headline = `The ${best.name} model predicts well where there is no station.`;
  if (second)
    headline = `${leadersDo(ranking, "predicts", "predict")} best where there is no station.`;
  if (best.value > USEFUL_SHARE * noModelTecu(report))
    headline = "No model predicts well where there is no station.";
  const mapTecu = dstecRmsTecu(leftOutOf(report, "gim"));
  return {
    headline,
    evidence: [
      `At a station left out of the fit, the ${best.name} model misses the changes of slant TEC by ${tecu(best.value)} RMS, against `,
      second ? `${figure(second.value)} for the ${second.name} model and ` : "",
      `${figure(noModelTecu(report))} with no model.`,
      mapTecu < best.value ? ` The global map does better (${figure(mapTecu)}).` : "",
      worst && worst.value > NOTABLE_RATIO * best.value
        ? ` ${worst.name} is hardest to predict (${figure(worst.value)}).`
        : "",
      Number.isFinite(share)
        ? ` ${whole(100 * share)} % of its errors are within twice its stated uncertainty (ideally 95 %).`
        : "",
    ].join(""),
  };
}

export function bestFromOneStation(report: Report): Finding | undefined {
  const ranking = ranked(report.kinds, (kind) => dstecRmsTecu(crossOf(report, { kind })));
  if (ranking.length === 0) {
    return report.tracks.length > 1
      ? undefined
      : {
          headline: "One station cannot check itself.",
          evidence:
            "External accuracy needs a second station with observations in the same window.",
        };
  }
  const observedTecu = observedRmsTecu(crossOf(report));
  if (!carriesAtAll(report)) {
    return {
      headline: "No station's model carries to the others.",
      evidence: `Even the best, the ${ranking[0].name} model, misses their changes of slant TEC by ${tecu(ranking[0].value)} RMS, against ${figure(observedTecu)} with no model. The stations may be too far apart, or their fits too weak.`,
    };
  }
  const surfaces = ranked(report.kinds, (kind) => surfaceRmsTecu(crossOf(report, { kind })));
  return {
    headline:
      ranking.length > 1
        ? `${leadersDo(ranking, "carries", "carry")} best from one station to the others.`
        : `The ${ranking[0].name} model carries from one station to the others.`,
    evidence: `The error in their changes of slant TEC (dSTEC RMS) is: ${figures(ranking)}.${surfaces.length > 0 ? ` Two stations' VTEC surfaces differ by: ${figures(surfaces)}.` : ""}`,
  };
}

export function bestStation(report: Report): Finding | undefined {
  // Such scores would tell of the satellites chosen, not of the stations.
  if (satellitesDiffer(report)) return undefined;
  const ranking = ranked(stationCodes(report), (station) =>
    dstecRmsTecu(crossOf(report, { station })),
  );
  const [best, worst] = [ranking[0], ranking[ranking.length - 1]];
  if (ranking.length < 3 || !carriesAtAll(report)) return undefined;
  if (worst.value <= best.value * NOTABLE_RATIO) {
    return {
      headline: "It matters little which station is used.",
      evidence: `Their models' dSTEC RMS at the others runs only from ${figure(best.value)} to ${tecu(worst.value)}.`,
    };
  }
  return {
    headline: `Models from ${listed(leaders(ranking), 4)} serve the others best, and those from ${worst.name} worst.`,
    evidence: `Over all models, dSTEC RMS is ${tecu(best.value)} from ${best.name} and ${figure(worst.value)} from ${worst.name}.`,
  };
}

export function closestFit(report: Report): Finding | undefined {
  const ranking = ranked(report.kinds, (kind) => m0Tecu(fitsOf(report, { kind })));
  if (ranking.length < 2) return undefined;
  const carried = ranked(report.kinds, (kind) => dstecRmsTecu(crossOf(report, { kind })));
  const misleading = carriesAtAll(report) && !leaders(carried).includes(ranking[0].name);
  return {
    headline: `${leadersDo(ranking, "fits its own station", "fit their own station")} most closely.`,
    evidence: `The scatter of the residuals (m0) is: ${figures(ranking)}.${misleading ? " The smallest m0 does not belong to the model that carries best, so do not choose by m0." : ""}`,
  };
}
