import { samplingSlot } from "@ionoscope/gnss";
import { GIM_AGREEMENT_TECU, type TecField } from "@ionoscope/ionosphere";
import { mean, rollups } from "d3-array";
import { heatCell, heatTable } from "../markup/heat-table";
import { html } from "../markup/html";
import { panels } from "../markup/panels";
import { table } from "../markup/table";
import { rangeOf, type Segment, timePlot } from "../markup/time-plot";
import { type Report, stationCodes } from "../report";
import { fitsOf, gimMeanTecu, gimRmsTecu } from "../scores";
import {
  alongArcs,
  plotStepSeconds,
  plottedKinds,
  type StationModel,
  stationModels,
} from "../station-curves";
import { figure } from "../wording";
import {
  legendOf,
  plotsPerRow,
  plottedStations,
  plottedStationsNote,
  type Section,
} from "./section";

const SCALE = { palest: 0.3, darkest: 4 * GIM_AGREEMENT_TECU };

export function globalMap(report: Report): Section | undefined {
  const { gim, kinds, span } = report;
  if (!gim) return undefined;
  const codes = stationCodes(report);
  const stations = plottedStations(report);
  const seriesByStation = stations.map((tracks) =>
    plottedKinds(report).map((kind) => ({
      name: kind,
      segments: stationModels(report, tracks, kind).map((part) =>
        meanDifference(report, part, gim),
      ),
    })),
  );
  const perRow = plotsPerRow(stations.length);
  const rangeTecu = rangeOf(seriesByStation.flat(), -GIM_AGREEMENT_TECU, GIM_AGREEMENT_TECU);
  const columns = ["Station", ...kinds];
  return {
    id: "gim",
    title: "Against the global map",
    body: html`<p>Model minus global ionosphere map (GIM) at the fit's pierce points. The map is too coarse for local structure, but it checks the overall level, which one station fixes poorly. Within ${GIM_AGREEMENT_TECU} TECU counts as agreement.</p>
<div class="side-by-side">${[
      heatTable({
        caption: html`RMS difference <small>TECU</small>`,
        columns,
        rows: codes.map((station) => ({
          head: station,
          values: kinds.map((kind) => gimRmsTecu(fitsOf(report, { kind, station }))),
        })),
        scale: SCALE,
        markBest: true,
      }),
      table({
        caption: html`Mean difference <small>TECU</small>`,
        columns,
        className: "heat",
        rows: codes.map((station) => ({
          head: station,
          cells: kinds
            .map((kind) => gimMeanTecu(fitsOf(report, { kind, station })))
            .map((tecu) => heatCell(Math.abs(tecu), SCALE, figure(tecu))),
        })),
      }),
    ]}</div>
${panels({
  caption: html`Model minus map <small>TECU, the mean over the satellites; grey is agreement.${plottedStationsNote(report)}</small>`,
  legend: legendOf(seriesByStation[0]),
  perRow,
  plots: stations.map(({ station }, i) =>
    timePlot({
      title: station.code,
      span,
      series: seriesByStation[i],
      perRow,
      rangeTecu,
      bandTecu: GIM_AGREEMENT_TECU,
    }),
  ),
})}`,
  };
}

function meanDifference({ span }: Report, { tracks, field }: StationModel, gim: TecField): Segment {
  const binSeconds = plotStepSeconds(span);
  const samples = alongArcs(tracks, span, (points) => {
    const mapTecu = gim.verticalTecu(points);
    return field.verticalTecu(points).map((tecu, row) => tecu - mapTecu[row]);
  }).flatMap(({ timeGps, valuesTecu }) =>
    Array.from(timeGps, (at, row) => ({ at, tecu: valuesTecu[row] })),
  );
  const bins = rollups(
    samples.sort((a, b) => a.at - b.at),
    (bin) => ({ at: mean(bin, ({ at }) => at), tecu: mean(bin, ({ tecu }) => tecu) }),
    ({ at }) => samplingSlot(at, binSeconds),
  );
  return {
    timeGps: Float64Array.from(bins, ([, { at }]) => at ?? Number.NaN),
    valuesTecu: Float64Array.from(bins, ([, { tecu }]) => tecu ?? Number.NaN),
  };
}
