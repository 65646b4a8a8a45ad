import { formatGpsTime, type TimeWindow } from "@ionoscope/gnss";
import { KRIGING_SEAM_SECONDS, type ModelKind } from "@ionoscope/ionosphere";
import { ApiError } from "../graphql/api-error";
import type { CatalogueReader } from "../graphql/catalogue-reader";
import {
  clip,
  closedWindowOf,
  openWindowOf,
  overlaps,
  type TimeRange,
  widen,
} from "../graphql/time-range";
import { type ModelView, storedModelView } from "../model/model-view";
import type { ModelSource } from "../tasks/model-fields";

/** The stored models of one kind, one after another. */
export interface SurfaceView {
  networkId: string;
  kind: ModelKind;
  /** Null for the joint fits. */
  stationCode: string | null;
}

export type SourceView = SurfaceView | ModelView;

export const isModelView = (source: SourceView): source is ModelView => "id" in source;

export function krigingSurface(networkId: string): SurfaceView {
  return { networkId, kind: "kriging", stationCode: null };
}

/** Kriging is always joint, so for it a station is checked and then makes no difference. */
export async function surfaceOf(
  catalogue: CatalogueReader,
  networkId: string,
  kind: ModelKind,
  station?: string | null,
): Promise<SurfaceView> {
  await catalogue.network(networkId);
  const code = station == null ? null : (await catalogue.station(networkId, station)).code;
  return { networkId, kind, stationCode: kind === "kriging" ? null : code };
}

/** In order of time. */
export async function modelsOf(
  catalogue: CatalogueReader,
  source: SourceView,
  window: TimeWindow,
): Promise<ModelView[]> {
  if (isModelView(source)) return overlaps(source.window, window) ? [source] : [];
  const { networkId, kind, stationCode } = source;
  const owner = stationCode === null ? { joint: true } : { stations: [stationCode] };
  const records = await catalogue.models(networkId, { kinds: [kind], ...owner }, window);
  return records.map(storedModelView);
}

/** What it takes to evaluate a window: its models, and for kriging those just beyond a midnight. */
export async function fieldSourcesOf(
  catalogue: CatalogueReader,
  source: SourceView,
  window: TimeWindow,
): Promise<ModelSource[]> {
  const reach = widen(window, source.kind === "kriging" ? KRIGING_SEAM_SECONDS : 0);
  return (await modelsOf(catalogue, source, reach)).map((model) => model.source);
}

export async function requireModels(
  catalogue: CatalogueReader,
  source: SourceView,
  window: TimeWindow,
): Promise<ModelView[]> {
  const models = await modelsOf(catalogue, source, window);
  if (models.length > 0) return models;
  const asked = formatGpsTime(window.startGps);
  throw new ApiError(
    "NO_DATA",
    isModelView(source)
      ? `This model is for ${formatGpsTime(source.window.startGps)} to ${formatGpsTime(source.window.endGps)}, not for ${asked}.`
      : `The network "${source.networkId}" has no ${source.kind} model for ${asked}. Network.days lists the days with data.`,
  );
}

/** Without times: a model's own window, or a network's latest day. */
export async function windowOfSource(
  catalogue: CatalogueReader,
  source: SourceView,
  range: TimeRange,
): Promise<TimeWindow> {
  if (isModelView(source)) {
    const window = clip(source.window, openWindowOf(range));
    if (window.startGps >= window.endGps) await requireModels(catalogue, source, window);
    return window;
  }
  const window = closedWindowOf(range, (await catalogue.network(source.networkId)).lastDayGps);
  if (window) return window;
  throw new ApiError("NO_DATA", `The network "${source.networkId}" has no data yet.`);
}
