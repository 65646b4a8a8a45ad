import { html } from "../markup/html";
import { panels } from "../markup/panels";
import { rangeOf, type Series, timePlot } from "../markup/time-plot";
import type { Report } from "../report";
import { aboveStation, plottedKinds, stationModels } from "../station-curves";
import {
  legendOf,
  plotsPerRow,
  plottedStations,
  plottedStationsNote,
  type Section,
} from "./section";

export function stationVtec(report: Report): Section {
  const { span, gim } = report;
  const stations = plottedStations(report);
  const seriesByStation = stations.map((tracks): Series[] => [
    ...plottedKinds(report).map((kind) => ({
      name: kind,
      segments: stationModels(report, tracks, kind).map((part) =>
        aboveStation(part.tracks, span, (points) => part.field.verticalTecu(points)),
      ),
    })),
    ...(gim
      ? [
          {
            name: "gim",
            segments: [aboveStation(tracks, span, (points) => gim.verticalTecu(points))],
          },
        ]
      : []),
  ]);
  const perRow = plotsPerRow(stations.length);
  const rangeTecu = rangeOf(seriesByStation.flat());
  return {
    id: "vtec",
    title: "VTEC above the stations",
    body: html`<p>Where the models part, at least one of them is wrong.${report.studies.length > 1 && " Each window is fitted on its own, so a step between two windows is a model error too."}${plottedStationsNote(report)}</p>
${panels({
  caption: html`VTEC at the zenith <small>TECU</small>`,
  legend: legendOf(seriesByStation[0]),
  perRow,
  plots: stations.map(({ station }, i) =>
    timePlot({ title: station.code, span, series: seriesByStation[i], perRow, rangeTecu }),
  ),
})}`,
  };
}
