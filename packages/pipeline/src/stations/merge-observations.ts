import {
  type ObservableColumn,
  type Observations,
  type SatelliteId,
  type SatelliteObservations,
  samplingSlot,
  type TimeWindow,
} from "@ionoscope/gnss";

interface RowReference {
  slot: number;
  piece: number;
  row: number;
}

function mergePieces(
  pieces: SatelliteObservations[],
  intervalSeconds: number,
  span: TimeWindow,
): SatelliteObservations {
  const isInside = (timeGps: number): boolean => timeGps >= span.startGps && timeGps < span.endGps;
  const [{ satellite, timeGps }] = pieces;
  if (pieces.length === 1 && isInside(timeGps[0]) && isInside(timeGps[timeGps.length - 1]))
    return pieces[0];

  const references: RowReference[] = [];
  pieces.forEach((observed, piece) => {
    observed.timeGps.forEach((time, row) => {
      if (isInside(time))
        references.push({ slot: samplingSlot(time, intervalSeconds), piece, row });
    });
  });
  const timeOf = ({ piece, row }: RowReference): number => pieces[piece].timeGps[row];
  const kept = references
    .sort((a, b) => timeOf(a) - timeOf(b) || a.piece - b.piece)
    .filter(({ slot }, index) => slot !== references[index - 1]?.slot);

  const observables = new Map<string, ObservableColumn>();
  for (const code of new Set(pieces.flatMap((piece) => [...piece.observables.keys()]))) {
    const columns = pieces.map((piece) => piece.observables.get(code));
    const values = new Float64Array(kept.length);
    const lossOfLock = code[0] === "L" ? new Uint8Array(kept.length) : undefined;
    kept.forEach(({ piece, row }, index) => {
      values[index] = columns[piece]?.values[row] ?? Number.NaN;
      if (lossOfLock) lossOfLock[index] = columns[piece]?.lossOfLock?.[row] ?? 0;
    });
    observables.set(code, { values, lossOfLock });
  }
  return { satellite, timeGps: new Float64Array(kept.map(timeOf)), observables };
}

/** One series per satellite from several files of one station. Where they overlap, the earlier listed wins. */
export function mergeObservations(
  parts: readonly Observations[],
  intervalSeconds: number,
  span: TimeWindow,
): SatelliteObservations[] {
  const piecesBySatellite = new Map<SatelliteId, SatelliteObservations[]>();
  for (const observed of parts.flatMap(({ satellites }) => satellites)) {
    piecesBySatellite.set(observed.satellite, [
      ...(piecesBySatellite.get(observed.satellite) ?? []),
      observed,
    ]);
  }
  return [...piecesBySatellite.values()]
    .map((pieces) => mergePieces(pieces, intervalSeconds, span))
    .filter(({ timeGps }) => timeGps.length > 0);
}
