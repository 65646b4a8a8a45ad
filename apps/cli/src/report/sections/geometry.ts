import {
  type Arc,
  type StationTracks,
  type StudyFit,
  selectSamples,
  WEAK_DILUTION,
} from "@ionoscope/ionosphere";
import { greatest, max } from "d3-array";
import { heatTable } from "../markup/heat-table";
import { type Html, html } from "../markup/html";
import { panels } from "../markup/panels";
import { type SkyRole, skyPlot } from "../markup/sky-plot";

import { type Report, stationCodes } from "../report";
import { type Choice, fitsOf, isWeak } from "../scores";
import { windowLabel } from "../wording";
import { plottedStations, plottedStationsNote, type Section } from "./section";

export function geometry(report: Report): Section {
  const { kinds, studies, span } = report;
  const values = (choice: Choice): number[] =>
    kinds.map(
      (kind) =>
        max(fitsOf(report, { ...choice, kind }), ({ model }) => model.dilution) ?? Number.NaN,
    );
  const shared = {
    scale: { palest: 3, darkest: 2 * WEAK_DILUTION },
    format: (dilution: number): string =>
      `${dilution.toFixed(1)}${dilution > WEAK_DILUTION ? " weak" : ""}`,
  };
  const several = studies.length > 1;
  return {
    id: "geometry",
    title: "Geometry",
    body: html`<p>A fit has to separate the VTEC surface from one bias for each satellite. That takes high and low satellites in every direction. <b>Dilution</b> is how much the sky magnifies errors: 3 to 9 is usual, and above ${WEAK_DILUTION} the surface can be far off however small m0 is.</p>
<div class="side-by-side">${[
      heatTable({
        ...shared,
        caption: html`Dilution by station <small>${several && "in its worst window"}</small>`,
        columns: ["Station", ...kinds],
        rows: stationCodes(report).map((station) => ({
          head: station,
          values: values({ station }),
        })),
      }),
      several &&
        heatTable({
          ...shared,
          caption: html`Dilution by window <small>at its worst station</small>`,
          columns: ["Window", ...kinds],
          rows: studies.map(({ settings: { window } }) => ({
            head: windowLabel(window, span),
            values: values({ window }),
          })),
        }),
    ]}</div>${skies(report)}`,
  };
}

function skies(report: Report): Html {
  const skies = plottedStations(report).map((tracks) => weakestSky(report, tracks));
  const legend: [SkyRole, string][] = [
    ["used", "used"],
    ["unused", "in view, not used"],
    ["advised", "would help most"],
  ];
  const shown = legend.filter(([role]) => skies.some(({ roles }) => roles.includes(role)));
  return panels({
    caption: html`The sky at each station <small>${report.studies.length > 1 && "in its worst window. "}Dots end the tracks; the grey rim is below the mask.${plottedStationsNote(report)}</small>`,
    legend: shown.length > 1 ? shown : [],
    perRow: 3,
    plots: skies.map(({ plot }) => plot),
  });
}

function weakestSky(report: Report, tracks: StationTracks): { plot: Html; roles: SkyRole[] } {
  const { code } = tracks.station;
  const fit: StudyFit | undefined = greatest(
    fitsOf(report, { station: code }),
    ({ model }) => model.dilution ?? 0,
  );
  const window = fit?.model.window ?? report.span;
  const advised = fit && isWeak(fit) ? fit.advice[0]?.satellite : undefined;
  const roleOf = ({ satellite }: Arc): SkyRole => {
    if (satellite === advised) return "advised";
    return !fit || fit.model.satellites.includes(satellite) ? "used" : "unused";
  };
  const inView = selectSamples(tracks, { window });
  const title = `${code}, ${windowLabel(window, report.span)}`;
  return { plot: skyPlot(title, inView, roleOf), roles: inView.arcs.map(roleOf) };
}
