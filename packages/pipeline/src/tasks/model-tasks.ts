import type { TimeWindow } from "@ionoscope/gnss";
import {
  fitKriging,
  isRefused,
  type KrigingModel,
  type RefusedFit,
  runStudy,
  type StationTracks,
  type Study,
  type StudyProducts,
  type StudySettings,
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

export function studyWindow({ network, settings, products }: StudyRequest): Study {
  return runStudy(network, settings, products);
}

/** A study without the samples, which the caller has already. */
export function fitWindow(request: StudyRequest): Omit<Study, "tracks"> {
  const { tracks: _, ...results } = studyWindow(request);
  return results;
}

export function krigeAndScore({ network, window, windows, products }: KrigingRequest): {
  fit: KrigingModel | RefusedFit;
  figures: WindowFigures[];
} {
  const fit = fitKriging(network, window, { biases: [...products.biases] });
  return { fit, figures: isRefused(fit) ? [] : windowFigures(fit, network, windows, products.gim) };
}
