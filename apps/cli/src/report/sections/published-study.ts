import type { PublishedFiguresTecu } from "@ionoscope/simulator";
import { heatScale, heatTable } from "../markup/heat-table";
import { type Html, html } from "../markup/html";
import { isSimulated, type Report } from "../report";
import { crossOf, fitsOf, m0Tecu, surfaceRmsTecu } from "../scores";
import { listed, spanLabel } from "../wording";
import type { Section } from "./section";

interface ComparedRow {
  head: string;
  published: PublishedFiguresTecu;
  oursTecu: number[];
}

export function publishedStudy(report: Report): Section | undefined {
  const { preset, kinds } = report;
  if (!preset) return undefined;
  const { credit, caveat, internal, external } = preset.published;
  const internalRows = internal.map(({ station, m0Tecu: published }) => ({
    head: station,
    published,
    oursTecu: kinds.map((kind) => m0Tecu(fitsOf(report, { kind, station }))),
  }));
  const externalRows = external.map(({ from, to, surfaceRmsTecu: published }) => ({
    head: `${from} → ${to}`,
    published,
    oursTecu: kinds.map((kind) => surfaceRmsTecu(crossOf(report, { kind, station: from }, to))),
  }));
  const choices = Object.entries(preset.satellitesByStation);
  const setUps = [...new Set(choices.map(([, satellites]) => satellites.join(" ")))].map(
    (satellites) => {
      const stations = choices
        .filter(([, chosen]) => chosen.join(" ") === satellites)
        .map(([code]) => code);
      return `${satellites} at ${listed(stations)}`;
    },
  );
  return {
    id: "published",
    title: "Beside the published study",
    body: html`<p>The window (${spanLabel(preset.window)}) and the satellites are the study's: ${setUps.join("; ")}. ${isSimulated(report) && caveat}</p>
${comparison(report, "m0", "Station", internalRows)}${comparison(report, "Surface RMS", "From → at", externalRows)}
<p class="quiet">Published figures: ${credit}.</p>`,
  };
}

function comparison(report: Report, measure: string, corner: string, rows: ComparedRow[]): Html {
  const ours = rows.map(({ head, oursTecu }) => ({ head, values: oursTecu }));
  const theirs = rows.map(({ head, published }) => ({
    head,
    values: report.kinds.map((kind) => published[kind]),
  }));
  const shared = {
    columns: [corner, ...report.kinds],
    scale: heatScale([...ours, ...theirs].flatMap((row) => row.values)),
    markBest: true,
  };
  const ourLabel = isSimulated(report) ? "simulated" : "from these files";
  return html`<div class="side-by-side">${[
    heatTable({
      ...shared,
      caption: html`${measure}, ${ourLabel} <small>TECU</small>`,
      rows: ours,
    }),
    heatTable({
      ...shared,
      caption: html`${measure}, published <small>TECU</small>`,
      rows: theirs,
    }),
  ]}</div>`;
}
