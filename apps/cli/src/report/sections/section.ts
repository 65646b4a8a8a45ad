import type { StationTracks } from "@ionoscope/ionosphere";
import type { Content } from "../markup/html";
import type { Series } from "../markup/time-plot";
import type { Report } from "../report";
import { takenEvenly } from "../taken-evenly";
import { listed, modelLabel } from "../wording";

export interface Section {
  id: string;
  title: string;
  body: Content;
}

/** Undefined where the report has nothing to show there. */
export type SectionWriter = (report: Report) => Section | undefined;

const MOST_PLOTTED_STATIONS = 6;

/** Tables hold every station; plots only this many, taken evenly from the list. */
export function plottedStations({ tracks }: Report): StationTracks[] {
  return takenEvenly(tracks, MOST_PLOTTED_STATIONS);
}

export function plottedStationsNote(report: Report): string {
  const codes = plottedStations(report).map(({ station }) => station.code);
  return codes.length === report.tracks.length
    ? ""
    : ` Of the ${report.tracks.length} stations, ${listed(codes)} are drawn; --stations chooses others.`;
}

/** Plots of a few stations are given more room each. */
export const plotsPerRow = (count: number): number => (count === 4 ? 2 : Math.min(3, count));

export const legendOf = (series: readonly Series[]): [string, string][] =>
  series.map(({ name }) => [name, modelLabel(name)]);
