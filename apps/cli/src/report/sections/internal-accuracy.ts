import { heatScale, heatTable } from "../markup/heat-table";
import { html } from "../markup/html";
import { type Report, stationCodes } from "../report";
import { type Choice, fitsOf, m0Tecu } from "../scores";
import { windowLabel } from "../wording";
import type { Section } from "./section";

export function internalAccuracy(report: Report): Section {
  const { kinds, studies, span } = report;
  const values = (choice: Choice): number[] =>
    kinds.map((kind) => m0Tecu(fitsOf(report, { ...choice, kind })));
  const byStation = stationCodes(report).map((station) => ({
    head: station,
    values: values({ station }),
  }));
  const byWindow = studies.map(({ settings: { window } }) => ({
    head: windowLabel(window, span),
    values: values({ window }),
  }));
  const shared = {
    markBest: true,
    scale: heatScale([...byStation, ...byWindow].flatMap((row) => row.values)),
  };
  const several = studies.length > 1;
  return {
    id: "internal",
    title: "Internal accuracy",
    body: html`<p>How closely each model follows the station that it was fitted to: m0 is the standard deviation of the slant residuals. A model with more terms nearly always has a smaller m0, whether or not its surface is right.</p>
<div class="side-by-side">${[
      heatTable({
        ...shared,
        caption: html`m0 by station <small>TECU${several && ", all windows together"}</small>`,
        columns: ["Station", ...kinds],
        rows: byStation,
      }),
      several &&
        heatTable({
          ...shared,
          caption: html`m0 by window <small>TECU, all stations together</small>`,
          columns: ["Window", ...kinds],
          rows: byWindow,
        }),
    ]}</div>`,
  };
}
