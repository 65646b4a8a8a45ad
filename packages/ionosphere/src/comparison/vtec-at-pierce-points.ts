import { SECONDS_PER_HOUR, windowsOver } from "@ionoscope/gnss";
import type { Points, TecField } from "../models/tec-field";
import { assembleArcs, spanOfTracks, tracksWithin } from "../tracks/select-samples";
import type { StationTracks } from "../tracks/station-tracks";

export interface ModelledPoints {
  points: Points;
  vtecTecu: Float64Array;
}

/**
 * A field at every pierce point of a network, an hour at a time. The network model answers all
 * stations together about three times as fast as one after another.
 */
export function* vtecAtPiercePoints(
  field: TecField,
  network: readonly StationTracks[],
): Iterable<ModelledPoints> {
  const span = spanOfTracks(network);
  for (const window of span ? windowsOver(span, SECONDS_PER_HOUR) : []) {
    const { samples } = assembleArcs(
      tracksWithin(network, window).flatMap(({ arcs, samples }) =>
        arcs.map((arc) => ({ ...arc, arc, samples })),
      ),
    );
    yield { points: samples, vtecTecu: field.verticalTecu(samples) };
  }
}
