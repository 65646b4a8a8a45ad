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
  const allFits = (kind: ModelKind): Parameters<typeof m0Tecu>[0] =>
    kind === "kriging"
      ? report.networkModels.map((model) => ({ model }))
      : fitsOf(report, { kind });
  const measures: [string, (kind: ModelKind) => number][] = [
    ["m0 at its own stations", (kind) => m0Tecu(allFits(kind))],
    ["Surface RMS between stations", (kind) => surfaceRmsTecu(crossOf(report, { kind }))],
    ["dSTEC RMS from one station", (kind) => dstecRmsTecu(crossOf(report, { kind }))],
    ["dSTEC RMS from all the others", (kind) => dstecRmsTecu(leftOutOf(report, kind))],
    [
      "RMS from the global map",
      (kind) =>
        gimRmsTecu(
          kind === "kriging" ? report.networkGim.map((gim) => ({ gim })) : fitsOf(report, { kind }),
        ),
    ],
  ];
  const columns = measures
    .map(([name, measure]) => ({ name, values: kinds.map(measure) }))
    .filter(({ values }) => values.some(Number.isFinite));
  return table({
    caption: html`The models at a glance <small>TECU. In every table, smaller is better and darker is worse.</small>`,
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
