import {
  type ModelKind,
  observedVerticalTecu,
  type StationTracks,
  selectSamples,
} from "@ionoscope/ionosphere";

import { type Html, html } from "../markup/html";
import { panels } from "../markup/panels";
import { type Series, timePlot } from "../markup/time-plot";
import { type Pass, passesAt, samePasses, spreadOverTime } from "../passes";
import type { Report } from "../report";
import { fitsOf, m0Tecu, ranked } from "../scores";
import {
  alongArcs,
  columnByArc,
  plottedKinds,
  type StationModel,
  stationModels,
} from "../station-curves";
import { counted, dayPrefix } from "../wording";
import { legendOf, plottedStations, plottedStationsNote, type Section } from "./section";

const PER_ROW = 3;

export function satelliteTracks(report: Report): Section {
  const [closest] = ranked(report.kinds, (kind) => m0Tecu(fitsOf(report, { kind })));
  const calibrator: ModelKind = report.networkModels.length > 0 ? "kriging" : closest.name;
  const stations = plottedStations(report);
  const preferred = spreadOverTime(passesAt(report, stations[0]));
  return {
    id: "tracks",
    title: "Along the satellites' tracks",
    body: html`<p>Each model's VTEC at the moving pierce point. The observed curve is slant TEC mapped to the vertical with the biases of the ${calibrator} model: its shape is measured, but its level is that model's.${calibrator === "kriging" && " Towards the horizon it parts from kriging's curve, because a slant ray crosses the plasmasphere far from its pierce point."} <code>--plot</code> chooses the satellites.${plottedStationsNote(report)}</p>
${stations.map((tracks) => stationPanels(report, tracks, calibrator, preferred))}`,
  };
}

function stationPanels(
  report: Report,
  tracks: StationTracks,
  calibrator: ModelKind,
  preferred: Pass[],
): Html | false {
  const { gim } = report;
  const { code } = tracks.station;
  const all = passesAt(report, tracks);
  const passes = report.plottedSatellites
    ? all
    : (samePasses(all, preferred) ?? spreadOverTime(all));
  if (passes.length === 0) return false;
  const models = new Map(
    plottedKinds(report).map((kind) => [kind, stationModels(report, tracks, kind)]),
  );

  function seriesOf({ satellite, window }: Pass): Series[] {
    const during = (all: StationTracks): StationTracks =>
      selectSamples(all, { satellites: [satellite], window });
    const wholePass = during(tracks);
    const observed = (part: StationModel): Series["segments"] => {
      const pass = during(part.tracks);
      return columnByArc(pass, window, observedVerticalTecu(part.model, pass));
    };
    return [
      { name: "observed", segments: (models.get(calibrator) ?? []).flatMap(observed) },
      ...[...models].map(([name, parts]) => ({
        name,
        segments: parts.flatMap(({ model, field }) =>
          alongArcs(selectSamples(wholePass, { window: model.window }), window, (points) =>
            field.verticalTecu(points),
          ),
        ),
      })),
      ...(gim
        ? [
            {
              name: "gim",
              segments: alongArcs(wholePass, window, (points) => gim.verticalTecu(points)),
            },
          ]
        : []),
    ];
  }

  const series = passes.map(seriesOf);
  const share =
    passes.length < all.length
      ? `, ${passes.length} of ${counted(all.length, "pass", "passes")}`
      : "";
  return panels({
    caption: html`VTEC seen from ${code} <small>TECU${share}</small>`,
    legend: legendOf(series[0]),
    perRow: PER_ROW,
    plots: passes.map(({ satellite, window }, i) =>
      timePlot({
        title: `${dayPrefix(window.startGps, report.span)}${code} ${satellite}`,
        span: window,
        series: series[i],
        perRow: PER_ROW,
      }),
    ),
  });
}
