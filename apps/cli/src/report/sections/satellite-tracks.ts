import type { SatelliteId, TimeWindow } from "@ionoscope/gnss";
import {
  type ModelKind,
  observedVerticalTecu,
  type StationTracks,
  selectSamples,
} from "@ionoscope/ionosphere";
import { greatest } from "d3-array";
import { type Html, html } from "../markup/html";
import { panels } from "../markup/panels";
import { type Series, timePlot } from "../markup/time-plot";
import type { Report } from "../report";
import { fitsOf, m0Tecu, ranked } from "../scores";
import {
  alongArcs,
  columnByArc,
  plottedKinds,
  type StationModel,
  stationModels,
} from "../station-curves";
import { counted } from "../wording";
import { legendOf, plottedStations, plottedStationsNote, type Section } from "./section";

const PASSES_PER_STATION = 6;
const PER_ROW = 3;
/** Arcs of one satellite with less than this between them are one pass. */
const PASS_GAP_SECONDS = 3600;

interface Pass {
  satellite: SatelliteId;
  window: TimeWindow;
}

export function satelliteTracks(report: Report): Section {
  const [closest] = ranked(report.kinds, (kind) => m0Tecu(fitsOf(report, { kind })));
  const calibrator: ModelKind = report.networkModels.length > 0 ? "kriging" : closest.name;
  return {
    id: "tracks",
    title: "Along the satellites' tracks",
    body: html`<p>Each model's VTEC at the moving pierce point. The observed curve is slant TEC mapped to the vertical with the biases of the ${calibrator} model: its shape is measured, but its level is that model's. <code>--plot</code> chooses the satellites.${plottedStationsNote(report)}</p>
${plottedStations(report).map((tracks) => stationPanels(report, tracks, calibrator))}`,
  };
}

function stationPanels(report: Report, tracks: StationTracks, calibrator: ModelKind): Html | false {
  const { gim } = report;
  const { code } = tracks.station;
  const used =
    report.plottedSatellites ??
    fitsOf(report, { station: code }).flatMap(({ model }) => model.satellites);
  const all = passesOf(selectSamples(tracks, { satellites: [...new Set(used)] }));
  const passes = report.plottedSatellites ? all : spreadOverTime(all);
  if (passes.length === 0) return false;
  const models = new Map(
    plottedKinds(report).map((kind) => [kind, stationModels(report, tracks, kind)]),
  );

  function seriesOf({ satellite, window }: Pass): Series[] {
    const during = (whole: StationTracks, part = window): StationTracks =>
      selectSamples(selectSamples(whole, { satellites: [satellite], window }), { window: part });
    const observed = (part: StationModel): Series["segments"] => {
      const pass = during(part.tracks);
      return columnByArc(pass, window, observedVerticalTecu(part.model, pass));
    };
    return [
      { name: "observed", segments: (models.get(calibrator) ?? []).flatMap(observed) },
      ...[...models].map(([name, parts]) => ({
        name,
        segments: parts.flatMap(({ model, field }) =>
          alongArcs(during(tracks, model.window), window, (points) => field.verticalTecu(points)),
        ),
      })),
      ...(gim
        ? [
            {
              name: "gim",
              segments: alongArcs(during(tracks), window, (points) => gim.verticalTecu(points)),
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
      timePlot({ title: `${code} ${satellite}`, span: window, series: series[i], perRow: PER_ROW }),
    ),
  });
}

function passesOf(tracks: StationTracks): Pass[] {
  const passes: Pass[] = [];
  for (const arc of tracks.arcs) {
    const startGps = tracks.samples.timeGps[arc.firstRow];
    const endGps = tracks.samples.timeGps[arc.endRow - 1] + tracks.settings.intervalSeconds;
    const last = passes.at(-1);
    if (last?.satellite === arc.satellite && startGps - last.window.endGps < PASS_GAP_SECONDS) {
      last.window.endGps = endGps;
    } else {
      passes.push({ satellite: arc.satellite, window: { startGps, endGps } });
    }
  }
  return passes;
}

/** Splits the passes, in order of time, into equal groups and takes the longest of each. */
function spreadOverTime(passes: Pass[]): Pass[] {
  if (passes.length <= PASSES_PER_STATION) return passes;
  const inOrder = passes.toSorted(
    (a, b) => a.window.startGps + a.window.endGps - b.window.startGps - b.window.endGps,
  );
  const edge = (group: number): number => Math.round((group * passes.length) / PASSES_PER_STATION);
  return Array.from({ length: PASSES_PER_STATION }, (_, group) =>
    greatest(
      inOrder.slice(edge(group), edge(group + 1)),
      ({ window }) => window.endGps - window.startGps,
    ),
  ).filter((pass) => pass !== undefined);
}
