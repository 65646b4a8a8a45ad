import type { ModelKind } from "@ionoscope/ionosphere";
import { findings } from "../findings/findings";
import { heatCell, heatScale } from "../markup/heat-table";
import { type Html, html } from "../markup/html";
import { numberCell, table } from "../markup/table";
import type { Report } from "../report";
import {
  crossOf,
  dstecRmsTecu,
  fitsOf,
  gimDifferencesOf,
  gimRmsTecu,
  isWeak,
  leftOutOf,
  m0Tecu,
  surfaceRmsTecu,
} from "../scores";
import { plottedKinds } from "../station-curves";
import type { Section } from "./section";

export function summary(report: Report): Section {
  return {
    id: "findings",
    title: "Findings",
    body: html`<ul>${findings(report).map(({ headline, evidence }) => html`<li><b>${headline}</b> ${evidence}</li>`)}</ul>${scoreboard(report)}`,
  };
}

function scoreboard(report: Report): Html {
  const kinds = plottedKinds(report);
  const measures: [string, (kind: ModelKind) => number][] = [
    ["Residuals at its own station (m0)", (kind) => m0Tecu(fitsOf(report, { kind }))],
    ["VTEC between two stations", (kind) => surfaceRmsTecu(crossOf(report, { kind }))],
    ["dSTEC at another station", (kind) => dstecRmsTecu(crossOf(report, { kind }))],
    ["dSTEC at a station left out", (kind) => dstecRmsTecu(leftOutOf(report, kind))],
    ["VTEC against the global map", (kind) => gimRmsTecu(gimDifferencesOf(report, kind))],
  ];
  const columns = measures
    .map(([name, measure]) => ({ name, values: kinds.map(measure) }))
    .filter(({ values }) => values.some(Number.isFinite));
  return table({
    caption: html`The models at a glance <small>RMS in TECU. In every table, smaller is better and darker is worse.</small>`,
    columns: ["Model", ...columns.map(({ name }) => name), "Fits with weak geometry"],
    className: "heat scoreboard",
    rows: kinds.map((kind, i) => {
      const fits = fitsOf(report, { kind });
      return {
        head: kind,
        cells: [
          ...columns.map(({ values }) => heatCell(values[i], heatScale(values))),
          numberCell(fits.length > 0 ? `${fits.filter(isWeak).length} of ${fits.length}` : "–"),
        ],
      };
    }),
  });
}
