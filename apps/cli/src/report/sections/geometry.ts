import {
  type Arc,
  type SatelliteAdvice,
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
import { table, textCell } from "../markup/table";
import { type Report, stationCodes } from "../report";
import { type Choice, fitsOf, isWeak } from "../scores";
import { counted, windowLabel } from "../wording";
import { plottedStations, plottedStationsNote, type Section } from "./section";

const MOST_ADVICE = 3;
const MOST_WARNINGS = 40;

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
    body: html`<p>A fit has to tell the VTEC surface from one bias for each satellite, and only a sky with high and low satellites all round lets it. <b>Dilution</b> is how much the sky magnifies errors: 3 to 9 is usual, and above ${WEAK_DILUTION} the surface can be far off however small m0 is.</p>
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
    ]}</div>${warnings(report)}${skies(report)}`,
  };
}

function adviceText(advice: readonly SatelliteAdvice[]): string {
  const options = advice
    .slice(0, MOST_ADVICE)
    .map(({ satellite, dilution }) => `${satellite} (${dilution.toFixed(1)})`);
  return options.length > 0 ? ` Dilution with one more satellite: ${options.join(", ")}.` : "";
}

function warnings(report: Report): Html {
  const rows = report.studies.flatMap(({ fits, refused, settings }) =>
    [
      ...refused.map((fit) => ({ ...fit, text: `Refused. ${fit.refusal}` })),
      ...fits
        .filter(({ model }) => model.warnings.length > 0)
        .map((fit) => ({
          ...fit,
          kind: fit.model.kind,
          text: fit.model.warnings.map(({ message }) => message).join(" "),
        })),
    ].map(({ station, kind, text, advice }) => ({
      head: html`${station} ${kind}<br><span class="quiet">${windowLabel(settings.window, report.span)}</span>`,
      cells: [textCell(text + adviceText(advice))],
    })),
  );
  if (rows.length === 0) return html`<p>No fit was refused, and none has a warning.</p>`;
  const more = rows.length - MOST_WARNINGS;
  return html`${table({
    caption: "Warnings and advice",
    columns: ["Fit", "What is wrong"],
    rows: rows.slice(0, MOST_WARNINGS),
    className: "words long",
  })}${more > 0 && html`<p>${counted(more, "more fit")} had warnings; <code>ionoscope fit</code> lists them all.</p>`}`;
}

function skies(report: Report): Html {
  const skies = plottedStations(report).map((tracks) => weakestSky(report, tracks));
  const legend: [SkyRole, string][] = [
    ["used", "used"],
    ["unused", "in view, not used"],
    ["advised", "would help most"],
  ];
  return panels({
    caption: html`The sky at each station <small>${report.studies.length > 1 && "in its worst window. "}Dots end the tracks; the grey rim is below the mask.${plottedStationsNote(report)}</small>`,
    legend: legend.filter(([role]) => skies.some(({ roles }) => roles.includes(role))),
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
