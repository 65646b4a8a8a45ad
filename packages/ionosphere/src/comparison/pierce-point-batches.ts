import { SECONDS_PER_HOUR, windowsOver } from "@ionoscope/gnss";
import type { Points } from "../models/tec-field";
import { assembleArcs, spanOfTracks, tracksWithin } from "../tracks/select-samples";
import type { StationTracks } from "../tracks/station-tracks";

/**
 * Every pierce point of a network, all stations together and an hour at a time. The network model
 * answers that about three times as fast as one station after another.
 */
export function* piercePointBatches(network: readonly StationTracks[]): Iterable<Points> {
  if (network.length === 1) {
    yield network[0].samples;
    return;
  }
  const span = spanOfTracks(network);
  for (const window of span ? windowsOver(span, SECONDS_PER_HOUR) : []) {
    const pieces = tracksWithin(network, window).flatMap(({ arcs, samples }) =>
      arcs.map((arc) => ({ arc, samples, firstRow: arc.firstRow, endRow: arc.endRow })),
    );
    yield assembleArcs(pieces).samples;
  }
}
