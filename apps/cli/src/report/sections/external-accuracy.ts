import type { CrossScore } from "@ionoscope/ionosphere";
import { heatScale, heatTable } from "../markup/heat-table";
import { type Html, html } from "../markup/html";
import { type Report, satellitesDiffer, stationCodes } from "../report";
import { crossOf, dstecRmsTecu, observedRmsTecu, surfaceRmsTecu } from "../scores";
import { figure } from "../wording";
import type { Section } from "./section";

/** With more, a table of every pair no longer fits on the page. */
const MOST_PAIRED_STATIONS = 8;

export function externalAccuracy(report: Report): Section | undefined {
  const all = crossOf(report);
  if (all.length === 0) return undefined;
  const paired = report.tracks.length <= MOST_PAIRED_STATIONS;
  const tables = paired ? pairTables : pooledTable;
  return {
    id: "external",
    title: "External accuracy",
    body: html`<p>Each station's model is taken to ${paired ? "each of the others: a row is where the model comes from, a column where it is tried" : "all of the others, and their scores are pooled"}. <b>Surface RMS</b> is its VTEC minus that of the other station's own model, at that station's pierce points. It shows that two models disagree, not which is wrong.${satellitesDiffer(report) && " The stations use different satellites here, so a model is also tried in parts of the sky that it never saw."}</p>
${tables(report, "Surface RMS", surfaceRmsTecu)}
<p><b>dSTEC RMS</b> compares it with the other station's carrier phases instead: the change of slant TEC along each arc, observed minus modelled. No bias or second model enters it. With no model at all it would be ${figure(observedRmsTecu(all))} TECU.</p>
${tables(report, "dSTEC RMS", dstecRmsTecu)}`,
  };
}

type Measure = (scores: CrossScore[]) => number;

function pairTables(report: Report, name: string, measure: Measure): Html {
  const codes = stationCodes(report);
  const rowsByKind = report.kinds.map((kind) =>
    codes.map((station) => ({
      head: station,
      values: codes.map((to) => measure(crossOf(report, { kind, station }, to))),
    })),
  );
  const scale = heatScale(rowsByKind.flat().flatMap((row) => row.values));
  const tables = report.kinds.map((kind, i) =>
    heatTable({
      caption: html`${name}, ${kind} <small>TECU</small>`,
      columns: ["From \\ at", ...codes],
      rows: rowsByKind[i],
      scale,
    }),
  );
  return html`<div class="side-by-side">${tables}</div>`;
}

function pooledTable(report: Report, name: string, measure: Measure): Html {
  return heatTable({
    caption: html`${name} at the other stations <small>TECU</small>`,
    columns: ["From", ...report.kinds],
    rows: stationCodes(report).map((station) => ({
      head: station,
      values: report.kinds.map((kind) => measure(crossOf(report, { kind, station }))),
    })),
    markBest: true,
  });
}
