import type { GpsSeconds, SatelliteId } from "@ionoscope/gnss";
import type { Arc, StationTracks } from "@ionoscope/ionosphere";
import type { ModelSource } from "./model-fields";
import { arcsOfRows } from "./pick-samples";
import { type ColumnInputs, type ColumnName, sampleColumn } from "./sample-column";
import { type RowSelection, selectRows } from "./select-rows";
import { loadTrackSource, type TrackSource } from "./track-source";

export interface SampleQuery {
  /** Ordered by station and then by day. */
  sources: readonly TrackSource[];
  selection: RowSelection;
  /** Keeps only the samples that this model was fitted to. */
  ofModel?: ModelSource;
}

/** A row's place in the order of one day's samples. */
export type SamplePlace = [station: string, satellite: SatelliteId, timeGps: GpsSeconds];

export interface PageQuery extends SampleQuery {
  after?: SamplePlace;
  limit: number;
}

/** An arc as far as it lies in one day. */
export interface TrackRow {
  source: TrackSource;
  satellite: SatelliteId;
  codes: string;
  /** Of its first sample. */
  timeGps: GpsSeconds;
  lastGps: GpsSeconds;
  sampleCount: number;
  levellingScatterTecu: number;
}

export interface SampleRow {
  track: TrackRow;
  row: number;
  timeGps: GpsSeconds;
  latitudeDeg: number;
  longitudeDeg: number;
  azimuthDeg: number;
  elevationDeg: number;
  stecTecu: number;
}

/** One station-day at a time, so that memory does not grow with the query. */
export async function* selectedSamples({
  sources,
  selection,
  ofModel,
}: SampleQuery): AsyncGenerator<{ source: TrackSource; tracks: StationTracks; rows: Uint32Array }> {
  for (const source of sources) {
    const tracks = await loadTrackSource(source);
    let rows = selectRows(tracks, selection);
    if (ofModel) {
      // A model can calibrate exactly the samples that it has residuals for, and that costs less.
      const calibrated = await sampleColumn("vtec", tracks, rows, { models: [ofModel] });
      rows = rows.filter((_row, index) => !Number.isNaN(calibrated[index]));
    }
    yield { source, tracks, rows };
  }
}

function trackRowOf(source: TrackSource, { samples }: StationTracks, arc: Arc): TrackRow {
  return {
    source,
    satellite: arc.satellite,
    codes: arc.codes,
    timeGps: samples.timeGps[arc.firstRow],
    lastGps: samples.timeGps[arc.endRow - 1],
    sampleCount: arc.endRow - arc.firstRow,
    levellingScatterTecu: arc.levellingScatterTecu,
  };
}

function follows({ source, satellite }: TrackRow, timeGps: number, after?: SamplePlace): boolean {
  if (!after) return true;
  if (source.stationCode !== after[0]) return source.stationCode > after[0];
  return satellite === after[1] ? timeGps > after[2] : satellite > after[1];
}

export async function listSamples(query: PageQuery): Promise<SampleRow[]> {
  const page: SampleRow[] = [];
  for await (const { source, tracks, rows } of selectedSamples(query)) {
    const { samples } = tracks;
    for (const { arc, firstRow, endRow } of arcsOfRows(tracks.arcs, rows)) {
      const track = trackRowOf(source, tracks, arc);
      for (const row of rows.subarray(firstRow, endRow)) {
        if (!follows(track, samples.timeGps[row], query.after)) continue;
        page.push({
          track,
          row,
          timeGps: samples.timeGps[row],
          latitudeDeg: samples.latitudeDeg[row],
          longitudeDeg: samples.longitudeDeg[row],
          azimuthDeg: samples.azimuthDeg[row],
          elevationDeg: samples.elevationDeg[row],
          stecTecu: samples.stecTecu[row],
        });
        if (page.length === query.limit) return page;
      }
    }
  }
  return page;
}

/** The tracks that have any selected sample. */
export async function listTracks(query: PageQuery): Promise<TrackRow[]> {
  const page: TrackRow[] = [];
  for await (const { source, tracks, rows } of selectedSamples(query)) {
    for (const { arc } of arcsOfRows(tracks.arcs, rows)) {
      const track = trackRowOf(source, tracks, arc);
      if (follows(track, track.timeGps, query.after)) page.push(track);
      if (page.length === query.limit) return page;
    }
  }
  return page;
}

export async function countSamples(
  query: SampleQuery,
): Promise<{ samples: number; tracks: number; satellites: SatelliteId[] }> {
  let samples = 0;
  const satelliteOfTrack: SatelliteId[] = [];
  for await (const { tracks, rows } of selectedSamples(query)) {
    samples += rows.length;
    for (const { arc } of arcsOfRows(tracks.arcs, rows)) satelliteOfTrack.push(arc.satellite);
  }
  return { samples, tracks: satelliteOfTrack.length, satellites: [...new Set(satelliteOfTrack)] };
}

export async function readColumnAt(
  input: ColumnInputs & { source: TrackSource; column: ColumnName; ascendingRows: number[] },
): Promise<Float64Array> {
  const tracks = await loadTrackSource(input.source);
  return sampleColumn(input.column, tracks, Uint32Array.from(input.ascendingRows), input);
}
