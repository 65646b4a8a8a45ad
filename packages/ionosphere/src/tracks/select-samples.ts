import type { SatelliteId, TimeWindow } from "@ionoscope/gnss";
import { rowAt } from "./epochs";
import type { Arc, Samples, StationTracks } from "./station-tracks";

export interface SampleSelection {
  window?: TimeWindow;
  satellites?: readonly SatelliteId[];
  systems?: readonly string[];
  /** Can only raise the mask that the tracks were built with. */
  maskDeg?: number;
}

/** Rows `firstRow` to `endRow` of `samples`, which belong to `arc`. */
export interface ArcPiece {
  arc: Omit<Arc, "firstRow" | "endRow">;
  samples: Samples;
  firstRow: number;
  endRow: number;
}

/** Copies pieces into new columns. Neighbouring pieces with the same `arc` object become one arc. */
export function assembleArcs(pieces: readonly ArcPiece[]): Pick<StationTracks, "arcs" | "samples"> {
  const arcs: Arc[] = [];
  let rowCount = 0;
  pieces.forEach((piece, index) => {
    if (piece.arc !== pieces[index - 1]?.arc) {
      arcs.push({ ...piece.arc, firstRow: rowCount, endRow: rowCount });
    }
    rowCount += piece.endRow - piece.firstRow;
    arcs[arcs.length - 1].endRow = rowCount;
  });
  const column = (name: keyof Samples): Float64Array => {
    const values = new Float64Array(rowCount);
    let row = 0;
    for (const { samples, firstRow, endRow } of pieces) {
      values.set(samples[name].subarray(firstRow, endRow), row);
      row += endRow - firstRow;
    }
    return values;
  };
  return {
    arcs,
    samples: {
      timeGps: column("timeGps"),
      azimuthDeg: column("azimuthDeg"),
      elevationDeg: column("elevationDeg"),
      latitudeDeg: column("latitudeDeg"),
      longitudeDeg: column("longitudeDeg"),
      stecTecu: column("stecTecu"),
    },
  };
}

/** A part of the tracks, or the same object if that is all. Cut arcs keep the level of the whole. */
export function selectSamples(tracks: StationTracks, selection: SampleSelection): StationTracks {
  const { samples, settings } = tracks;
  const { timeGps, elevationDeg } = samples;
  const { startGps = -Infinity, endGps = Infinity } = selection.window ?? {};
  const maskDeg = Math.max(selection.maskDeg ?? settings.maskDeg, settings.maskDeg);
  const pieces: ArcPiece[] = [];
  for (const arc of tracks.arcs) {
    if (selection.satellites && !selection.satellites.includes(arc.satellite)) continue;
    if (selection.systems && !selection.systems.includes(arc.satellite[0])) continue;
    if (timeGps[arc.firstRow] >= endGps || timeGps[arc.endRow - 1] < startGps) continue;
    const arcTimesGps = timeGps.subarray(arc.firstRow, arc.endRow);
    let firstRow = arc.firstRow + rowAt(arcTimesGps, startGps);
    const endRow = arc.firstRow + rowAt(arcTimesGps, endGps);
    for (let row = firstRow; maskDeg > settings.maskDeg && row < endRow; row++) {
      if (elevationDeg[row] >= maskDeg) continue;
      if (row > firstRow) pieces.push({ arc, samples, firstRow, endRow: row });
      firstRow = row + 1;
    }
    if (endRow > firstRow) pieces.push({ arc, samples, firstRow, endRow });
  }
  const rowCount = pieces.reduce((sum, { firstRow, endRow }) => sum + endRow - firstRow, 0);
  if (rowCount === timeGps.length && maskDeg === settings.maskDeg) return tracks;
  return { station: tracks.station, settings: { ...settings, maskDeg }, ...assembleArcs(pieces) };
}

/** The stations that have samples in `window`, cut to it. */
export function tracksWithin(
  network: readonly StationTracks[],
  window: TimeWindow,
): StationTracks[] {
  return network
    .map((tracks) => selectSamples(tracks, { window }))
    .filter(({ arcs }) => arcs.length > 0);
}

/**
 * Like `tracksWithin`, but copies nothing: arcs stay whole, and the columns keep the rows of the arcs
 * that are left out. Whoever gets the result has to cut it to the window before reading the columns.
 */
export function arcsMeeting(
  network: readonly StationTracks[],
  window: TimeWindow,
): StationTracks[] {
  return network.flatMap((tracks) => {
    const { timeGps } = tracks.samples;
    const arcs = tracks.arcs.filter(({ firstRow, endRow }) => {
      if (timeGps[firstRow] >= window.endGps || timeGps[endRow - 1] < window.startGps) return false;
      const timesGps = timeGps.subarray(firstRow, endRow);
      return timesGps[rowAt(timesGps, window.startGps)] < window.endGps;
    });
    return arcs.length > 0 ? { ...tracks, arcs } : [];
  });
}

/** From the first sample to just after the last; undefined without samples. */
export function spanOfTracks(network: readonly StationTracks[]): TimeWindow | undefined {
  let [startGps, endGps] = [Infinity, -Infinity];
  for (const { arcs, samples } of network) {
    for (const arc of arcs) {
      startGps = Math.min(startGps, samples.timeGps[arc.firstRow]);
      endGps = Math.max(endGps, Math.floor(samples.timeGps[arc.endRow - 1]) + 1);
    }
  }
  return startGps < endGps ? { startGps, endGps } : undefined;
}

export function satellitesOf(network: readonly StationTracks[]): SatelliteId[] {
  return [...new Set(network.flatMap(({ arcs }) => arcs.map((arc) => arc.satellite)))].sort();
}
