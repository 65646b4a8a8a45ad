import type { TimeWindow } from "@ionoscope/gnss";
import {
  type EstimatedField,
  fieldOf,
  type Model,
  type ModelKind,
  type Points,
  type StationTracks,
  selectSamples,
  spanOfTracks,
} from "@ionoscope/ionosphere";
import { range } from "d3-array";
import type { Segment } from "./markup/time-plot";
import type { Report } from "./report";
import { fitsOf } from "./scores";
import { thinnedRows } from "./thinned-rows";

/** A model, and those of one station's samples that it was fitted to. */
export interface StationModel {
  model: Model;
  field: EstimatedField;
  tracks: StationTracks;
}

/** About one point for every two pixels of a plot. */
const POINTS_PER_PLOT = 150;

const fields = new WeakMap<Model, EstimatedField>();

/** A kriged field is dear to set up, so each model has only one. */
export function keptField(model: Model): EstimatedField {
  const field = fields.get(model) ?? fieldOf(model);
  fields.set(model, field);
  return field;
}

/** One for each window, or for kriging each day, in which the station has such a model. */
export function stationModels(
  report: Report,
  tracks: StationTracks,
  kind: ModelKind,
): StationModel[] {
  const { code } = tracks.station;
  const models: Model[] =
    kind === "kriging"
      ? report.networkModels.filter(({ stations }) => stations.includes(code))
      : fitsOf(report, { kind, station: code }).map(({ model }) => model);
  return models
    .map((model) => ({
      model,
      field: keptField(model),
      tracks: selectSamples(tracks, { window: model.window, satellites: model.satellites }),
    }))
    .filter((part) => part.tracks.arcs.length > 0);
}

/** The kinds that plots show, kriging last so that it is drawn on top. */
export function plottedKinds(report: Report): ModelKind[] {
  return report.networkModels.length > 0 ? [...report.kinds, "kriging"] : [...report.kinds];
}

export const plotStepSeconds = (span: TimeWindow): number =>
  (span.endGps - span.startGps) / POINTS_PER_PLOT;

const picked = (column: Float64Array, rows: readonly number[]): Float64Array =>
  Float64Array.from(rows, (row) => column[row]);

/** A segment for each arc, of a quantity that is known at any point. */
export function alongArcs(
  tracks: StationTracks,
  span: TimeWindow,
  valuesAt: (points: Points) => Float64Array,
): Segment[] {
  const { timeGps, latitudeDeg, longitudeDeg } = tracks.samples;
  return tracks.arcs.map((arc) => {
    const rows = thinnedRows(tracks, arc, plotStepSeconds(span));
    const points = {
      timeGps: picked(timeGps, rows),
      latitudeDeg: picked(latitudeDeg, rows),
      longitudeDeg: picked(longitudeDeg, rows),
    };
    return { timeGps: points.timeGps, valuesTecu: valuesAt(points) };
  });
}

/** A segment for each arc, of a column that is parallel to the samples. */
export function columnByArc(
  tracks: StationTracks,
  span: TimeWindow,
  valuesTecu: Float64Array,
): Segment[] {
  return tracks.arcs.map((arc) => {
    const rows = thinnedRows(tracks, arc, plotStepSeconds(span));
    return { timeGps: picked(tracks.samples.timeGps, rows), valuesTecu: picked(valuesTecu, rows) };
  });
}

/** Straight above the station, for as long as `tracks` has samples. */
export function aboveStation(
  tracks: StationTracks,
  span: TimeWindow,
  valuesAt: (points: Points) => Float64Array,
): Segment {
  const { startGps, endGps } = spanOfTracks([tracks]) ?? span;
  const timeGps = Float64Array.from([
    ...range(startGps, endGps - 1, plotStepSeconds(span)),
    endGps - 1,
  ]);
  const { latitudeDeg, longitudeDeg } = tracks.station;
  const points = {
    timeGps,
    latitudeDeg: timeGps.map(() => latitudeDeg),
    longitudeDeg: timeGps.map(() => longitudeDeg),
  };
  return { timeGps, valuesTecu: valuesAt(points) };
}
