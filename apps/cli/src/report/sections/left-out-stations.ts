import { heatTable } from "../markup/heat-table";
import { html } from "../markup/html";
import type { Report } from "../report";
import { dstecRmsTecu, leftOutOf, noModelTecu } from "../scores";
import { modelLabel } from "../wording";
import type { Section } from "./section";

export function leftOutStations(report: Report): Section | undefined {
  const models = [...new Set(report.leftOut.map(({ model }) => model))];
  if (models.length === 0) return undefined;
  const codes = [...new Set(report.leftOut.map(({ station }) => station))];
  const values = (station?: string): number[] => [
    ...models.map((model) => dstecRmsTecu(leftOutOf(report, model, station))),
    noModelTecu(report, station),
  ];
  return {
    id: "left-out",
    title: "Each station left out in turn",
    body: html`<p>What a user away from the stations can expect. Each model is fitted to all the other stations together${report.preset && ", with every satellite"}, and then has to predict the changes of slant TEC at the one that was left out.${report.studies.length > 1 && " For the classical models, arcs start anew in each window, which makes their task a little easier."}${codes.length < report.tracks.length && ` ${codes.length} of the ${report.tracks.length} stations were tried.`}</p>
${heatTable({
  caption: html`dSTEC RMS at the station left out <small>TECU</small>`,
  columns: ["Left out", ...models.map(modelLabel), "no model"],
  rows: [
    ...codes.map((station) => ({ head: station, values: values(station) })),
    { head: html`<b>All</b>`, values: values() },
  ],
  markBest: true,
})}`,
  };
}
