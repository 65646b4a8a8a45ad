import { residualsTecu } from "@ionoscope/ionosphere";
import { max } from "d3-array";
import { html } from "../markup/html";
import { panels } from "../markup/panels";
import { timePlot } from "../markup/time-plot";
import type { Report } from "../report";
import { columnByArc, stationModels } from "../station-curves";
import { plottedStations, plottedStationsNote, type Section } from "./section";

export function residuals(report: Report): Section {
  const { kinds, span } = report;
  const perRow = Math.max(2, kinds.length);
  const plots = plottedStations(report).flatMap((tracks) => {
    const row = kinds.map((kind) => ({
      name: kind,
      segments: stationModels(report, tracks, kind).flatMap((part) =>
        columnByArc(part.tracks, span, residualsTecu(part.model, part.tracks)),
      ),
    }));
    const reachTecu =
      max(
        row.flatMap(({ segments }) => segments),
        ({ valuesTecu }) => max(valuesTecu, Math.abs),
      ) || 1;
    return row.map((series) =>
      timePlot({
        title: `${tracks.station.code} ${series.name}`,
        span,
        series: [series],
        perRow,
        rangeTecu: [-reachTecu, reachTecu],
      }),
    );
  });
  return {
    id: "residuals",
    title: "Residuals",
    body: html`<p>Observed minus modelled slant TEC, a line for each arc. Long smooth swings mean that the model is too stiff; waves of under an hour are usually travelling disturbances, which none of these models can follow.${plottedStationsNote(report)}</p>
<div class="residuals">${panels({ caption: html`Slant residuals <small>TECU, one scale for each station</small>`, perRow, plots })}</div>`,
  };
}
