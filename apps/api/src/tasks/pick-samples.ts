import { type Arc, pickRows, type StationTracks } from "@ionoscope/ionosphere";
import { pickPoints } from "./model-fields";

/** The arcs that hold any of the ascending `rows`, each with the stretch of `rows` that it holds. */
export function arcsOfRows(
  arcs: readonly Arc[],
  rows: Uint32Array,
): { arc: Arc; firstRow: number; endRow: number }[] {
  let index = 0;
  return arcs.flatMap((arc) => {
    const firstRow = index;
    while (index < rows.length && rows[index] < arc.endRow) index++;
    return index > firstRow ? [{ arc, firstRow, endRow: index }] : [];
  });
}

/** Tracks of only the ascending `rows`, so that a model is evaluated for no more than is asked. */
export function pickSamples(tracks: StationTracks, rows: Uint32Array): StationTracks {
  const { samples } = tracks;
  return {
    ...tracks,
    arcs: arcsOfRows(tracks.arcs, rows).map(({ arc, ...stretch }) => ({ ...arc, ...stretch })),
    samples: {
      ...pickPoints(samples, rows),
      azimuthDeg: pickRows(samples.azimuthDeg, rows),
      elevationDeg: pickRows(samples.elevationDeg, rows),
      stecTecu: pickRows(samples.stecTecu, rows),
    },
  };
}
