import { type ArcPiece, assembleArcs } from "./select-samples";
import type { StationTracks } from "./station-tracks";

/** Pieces of one arc were levelled together, so they have the same scatter to the last bit. */
function isSameArc(a: ArcPiece["arc"], b: ArcPiece["arc"]): boolean {
  return (
    a.satellite === b.satellite &&
    a.startGps === b.startGps &&
    a.levellingScatterTecu === b.levellingScatterTecu
  );
}

/** Joins one station's tracks of spans that do not overlap. Arcs that were cut run through again. */
export function joinTracks(parts: readonly StationTracks[]): StationTracks {
  if (parts.length === 1) return parts[0];
  const pieces: ArcPiece[] = parts.flatMap(({ arcs, samples }) =>
    arcs.map((arc) => ({ arc, samples, firstRow: arc.firstRow, endRow: arc.endRow })),
  );
  pieces.sort(
    (a, b) =>
      a.arc.satellite.localeCompare(b.arc.satellite) ||
      a.samples.timeGps[a.firstRow] - b.samples.timeGps[b.firstRow],
  );
  for (let index = 1; index < pieces.length; index++) {
    const previous = pieces[index - 1].arc;
    if (isSameArc(previous, pieces[index].arc)) pieces[index].arc = previous;
  }
  const { station, settings } = parts[parts.length - 1];
  const simulated = parts.some((part) => part.station.simulated);
  return { station: { ...station, simulated }, settings, ...assembleArcs(pieces) };
}
