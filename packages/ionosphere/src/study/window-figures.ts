import type { TecMaps, TimeWindow } from "@ionoscope/gnss";
import { difference, momentsOf } from "../comparison/differences";
import { type GimDifference, gimDifferenceOf } from "../comparison/gim-difference";
import { gimField } from "../comparison/gim-field";
import { piercePointBatches } from "../comparison/pierce-point-batches";
import { fieldOf, type Model } from "../models/model";
import { residualsTecu } from "../models/residuals";
import { selectSamples } from "../tracks/select-samples";
import type { StationTracks } from "../tracks/station-tracks";

export interface WindowFigures {
  window: TimeWindow;
  observations: number;
  /** The RMS of the slant residuals. */
  m0Tecu: number;
  meanVtecTecu: number;
  gim: GimDifference | null;
}

/** A model that spans many windows, judged in each, to stand beside models that span one. */
export function windowFigures(
  model: Model,
  network: readonly StationTracks[],
  windows: readonly TimeWindow[],
  gim: readonly TecMaps[],
): WindowFigures[] {
  const field = fieldOf(model);
  const map = gimField(gim);
  return windows.flatMap(({ startGps, endGps }) => {
    const window = {
      startGps: Math.max(startGps, model.window.startGps),
      endGps: Math.min(endGps, model.window.endGps),
    };
    const inside = network.map((tracks) => selectSamples(tracks, { window }));
    const residuals = momentsOf(inside.map((tracks) => residualsTecu(model, tracks, field)));
    if (residuals.count === 0) return [];
    const batches = [...piercePointBatches(inside)];
    const vtecTecu = batches.map((points) => field.verticalTecu(points));
    return {
      window,
      observations: residuals.count,
      m0Tecu: residuals.rms,
      meanVtecTecu: momentsOf(vtecTecu).mean,
      gim: gimDifferenceOf(
        batches.map((points, i) => difference(vtecTecu[i], map.verticalTecu(points))),
      ),
    };
  });
}
