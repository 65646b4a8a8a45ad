import type { TimeWindow } from "@ionoscope/gnss";
import {
  fitKriging,
  isRefused,
  type KrigingModel,
  krigingReach,
  type LeaveOneOutOptions,
  type LeftOutScore,
  type RefusedFit,
  runStudy,
  type StationTracks,
  type Study,
  type StudyProducts,
  type StudySettings,
  scoreLeftOutStation,
  tracksWithin,
  type WindowFigures,
  windowFigures,
} from "@ionoscope/ionosphere";

export interface StudyRequest {
  network: StationTracks[];
  settings: StudySettings;
  products: StudyProducts;
}

export interface KrigingRequest {
  network: StationTracks[];
  window: TimeWindow;
  /** The windows to give figures for. */
  windows: readonly TimeWindow[];
  products: StudyProducts;
}

export interface LeftOutRequest {
  code: string;
  network: readonly StationTracks[];
  options: LeaveOneOutOptions;
}

/** A study without the samples, which the caller has already. */
export function fitWindow({ network, settings, products }: StudyRequest): Omit<Study, "tracks"> {
  const { tracks: _, ...results } = runStudy(network, settings, products);
  return results;
}

export function krigeAndScore({ network: uncut, window, windows, products }: KrigingRequest): {
  fit: KrigingModel | RefusedFit;
  figures: WindowFigures[];
} {
  const network = tracksWithin(uncut, krigingReach(window));
  const fit = fitKriging(network, window, { biases: products.biases });
  return { fit, figures: isRefused(fit) ? [] : windowFigures(fit, network, windows, products.gim) };
}

export function scoreLeftOut({ code, network, options }: LeftOutRequest): LeftOutScore[] {
  return scoreLeftOutStation(code, network, options);
}
