import { difference, momentsOf } from "../comparison/differences";
import { dstecErrorsOf } from "../comparison/dstec-errors";
import { fieldOf } from "../models/model";
import { mappingFactors, toSlant } from "../tracks/pierce-points";
import type { StationTracks } from "../tracks/station-tracks";
import type { CrossScore, StudyFit } from "./study";

/** Every single-station model at every other station's pierce points. */
export function crossScores(
  fits: readonly StudyFit[],
  network: readonly StationTracks[],
): CrossScore[] {
  if (network.length < 2) return [];
  const sources = fits.flatMap(({ station, model }) =>
    station === null ? [] : [{ from: station, kind: model.kind, field: fieldOf(model) }],
  );
  const scores: CrossScore[] = [];
  for (const target of network.filter(({ arcs }) => arcs.length > 0)) {
    const { samples, settings } = target;
    const to = target.station.code;
    const mapping = mappingFactors(samples.elevationDeg, settings.shellHeightKm);
    const ownSurfaces = new Map(
      sources
        .filter(({ from }) => from === to)
        .map(({ kind, field }) => [kind, field.verticalTecu(samples)]),
    );
    for (const { from, kind, field } of sources.filter((source) => source.from !== to)) {
      const tecu = field.verticalTecu(samples);
      const own = ownSurfaces.get(kind);
      const surfaceRmsTecu = own ? momentsOf([difference(tecu, own)]).rms : null;
      toSlant(tecu, mapping);
      const { errorTecu, observedTecu } = dstecErrorsOf(tecu, target);
      const { rms, count } = momentsOf([errorTecu]);
      const observedRmsTecu = momentsOf([observedTecu]).rms;
      scores.push({ from, to, kind, surfaceRmsTecu, dstecRmsTecu: rms, observedRmsTecu, count });
    }
  }
  return scores.sort((a, b) => a.from.localeCompare(b.from));
}
