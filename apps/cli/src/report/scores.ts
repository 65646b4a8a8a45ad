import type { TimeWindow } from "@ionoscope/gnss";
import type { CrossScore, LeftOutScore, ModelKind, StudyFit } from "@ionoscope/ionosphere";
import { sum } from "d3-array";
import type { Report } from "./report";

/** What is not given is not filtered. */
export interface Choice {
  kind?: ModelKind;
  /** The station that the model was fitted to. */
  station?: string;
  window?: TimeWindow;
}

function studiesIn(report: Report, window: TimeWindow | undefined): Report["studies"] {
  return report.studies.filter(
    ({ settings }) => !window || settings.window.startGps === window.startGps,
  );
}

export function fitsOf(report: Report, { kind, station, window }: Choice = {}): StudyFit[] {
  return studiesIn(report, window).flatMap(({ fits }) =>
    fits.filter(
      (fit) => (!kind || fit.model.kind === kind) && (!station || fit.station === station),
    ),
  );
}

export function crossOf(
  report: Report,
  { kind, station, window }: Choice = {},
  to?: string,
): CrossScore[] {
  return studiesIn(report, window).flatMap(({ cross }) =>
    cross.filter(
      (score) =>
        (!kind || score.kind === kind) &&
        (!station || score.from === station) &&
        (!to || score.to === to),
    ),
  );
}

export const hasWarning = ({ model }: StudyFit, code: string): boolean =>
  model.warnings.some((warning) => warning.code === code);

export const isWeak = (fit: StudyFit): boolean => hasWarning(fit, "WEAK_GEOMETRY");

/** Weighted by the number of samples; NaN without any. */
function pooledMean<Part>(
  parts: readonly Part[],
  read: (part: Part) => [value: number, count: number],
): number {
  const known = parts.map(read).filter(([value]) => Number.isFinite(value));
  return sum(known, ([value, count]) => value * count) / sum(known, ([, count]) => count);
}

/** The RMS that the parts' samples would give if they were taken together. */
function pooledRms<Part>(
  parts: readonly Part[],
  read: (part: Part) => [rms: number | null | undefined, count: number],
): number {
  return Math.sqrt(
    pooledMean(parts, (part) => {
      const [rms, count] = read(part);
      return [(rms ?? Number.NaN) ** 2, count];
    }),
  );
}

type Scored = readonly (CrossScore | LeftOutScore)[];

export const m0Tecu = (fits: readonly StudyFit[]): number =>
  pooledRms(fits, ({ model }) => [model.m0Tecu, model.observations]);
export const surfaceRmsTecu = (scores: readonly CrossScore[]): number =>
  pooledRms(scores, (score) => [score.surfaceRmsTecu, score.count]);
export const dstecRmsTecu = (scores: Scored): number =>
  pooledRms(scores, (score) => [score.dstecRmsTecu, score.count]);
export const observedRmsTecu = (scores: Scored): number =>
  pooledRms(scores, (score) => [score.observedRmsTecu, score.count]);
export const gimRmsTecu = (fits: readonly Pick<StudyFit, "gim">[]): number =>
  pooledRms(fits, ({ gim }) => [gim?.rmsTecu, gim?.count ?? 0]);
export const gimMeanTecu = (fits: readonly Pick<StudyFit, "gim">[]): number =>
  pooledMean(fits, ({ gim }) => [gim?.meanTecu ?? Number.NaN, gim?.count ?? 0]);
export const withinTwoSigma = (scores: readonly LeftOutScore[]): number =>
  pooledMean(scores, (score) => [score.withinTwoSigma ?? Number.NaN, score.count]);

export function gimDifferencesOf(report: Report, kind: ModelKind): Pick<StudyFit, "gim">[] {
  return kind === "kriging" ? report.networkGim.map((gim) => ({ gim })) : fitsOf(report, { kind });
}

export function leftOutOf(
  report: Report,
  model: LeftOutScore["model"],
  station?: string,
): LeftOutScore[] {
  return report.leftOut.filter(
    (score) => score.model === model && (!station || score.station === station),
  );
}

/** The changes of slant TEC themselves: over whole arcs where any model was scored on them. */
export function noModelTecu(report: Report, station?: string): number {
  const models = [...new Set(report.leftOut.map(({ model }) => model))];
  return Math.max(
    ...models.map((model) => observedRmsTecu(leftOutOf(report, model, station)) || 0),
  );
}

/** Some kind of model, taken from one station to the others, does better than no model. */
export function carriesAtAll(report: Report): boolean {
  return report.kinds
    .map((kind) => crossOf(report, { kind }))
    .some((scores) => dstecRmsTecu(scores) < observedRmsTecu(scores));
}

export interface Ranked<Name> {
  name: Name;
  value: number;
}

/** Smallest first, without those that have no figure. */
export function ranked<Name>(
  names: readonly Name[],
  measure: (name: Name) => number,
): Ranked<Name>[] {
  return names
    .map((name) => ({ name, value: measure(name) }))
    .filter(({ value }) => Number.isFinite(value))
    .sort((a, b) => a.value - b.value);
}
