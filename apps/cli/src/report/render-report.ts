import { html } from "./markup/html";
import { STYLE } from "./markup/style";
import { isSimulated, type Report, stationCodes } from "./report";
import { dataAndSettings } from "./sections/data-and-settings";
import { externalAccuracy } from "./sections/external-accuracy";
import { geometry } from "./sections/geometry";
import { globalMap } from "./sections/global-map";
import { internalAccuracy } from "./sections/internal-accuracy";
import { leftOutStations } from "./sections/left-out-stations";
import { networkModel } from "./sections/network-model";
import { publishedStudy } from "./sections/published-study";
import { residuals } from "./sections/residuals";
import { satelliteTracks } from "./sections/satellite-tracks";
import type { SectionWriter } from "./sections/section";
import { stationVtec } from "./sections/station-vtec";
import { summary } from "./sections/summary";
import { warnings } from "./sections/warnings";
import { listed, spanLabel } from "./wording";

const SECTIONS: SectionWriter[] = [
  summary,
  publishedStudy,
  internalAccuracy,
  externalAccuracy,
  leftOutStations,
  geometry,
  warnings,
  stationVtec,
  globalMap,
  satelliteTracks,
  residuals,
  networkModel,
  dataAndSettings,
];

/** One page that needs nothing else: no script, font, image or network. */
export function renderReport(report: Report): string {
  const sections = SECTIONS.flatMap((write) => write(report) ?? []);
  const simulated = report.tracks
    .filter(({ station }) => station.simulated)
    .map(({ station }) => station.code);
  const subject =
    simulated.length === report.tracks.length
      ? "These observations"
      : `The observations of ${listed(simulated)}`;
  return html`<!doctype html>
<html lang="en"${isSimulated(report) && html` class="of-simulation"`}>
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${report.title}, ${spanLabel(report.span)}${isSimulated(report) && " (simulated)"}</title>
<style>${STYLE}</style>
</head>
<body>
<header>
<h1>${report.title}</h1>
<p class="quiet">${listed(stationCodes(report), 8)} · ${spanLabel(report.span)} GPS time</p>
${isSimulated(report) && html`<p class="simulated"><b>Simulated data.</b> ${subject} come from a simulator and say nothing about the real ionosphere.</p>`}
<nav aria-label="Contents">${sections.map(({ id, title }) => html`<a href="#${id}">${title}</a>`)}</nav>
</header>
<main>
${sections.map(({ id, title, body }) => html`<section id="${id}"><h2>${title}</h2>\n${body}</section>\n`)}
</main>
<footer>Made by ${report.program}. Times are GPS time. 1 TECU is 10¹⁶ electrons/m², or 0.162 m of delay on GPS L1.</footer>
</body>
</html>
`.markup;
}
