import { type GpsSeconds, type TimeWindow, windowsOver } from "@ionoscope/gnss";
import {
  CLASSICAL_KINDS,
  fieldOf,
  fitClassical,
  fitKriging,
  gimDifference,
  gimDifferences,
  gimField,
  type HourlyActivity,
  hourlyActivity,
  isRefused,
  KRIGING_MARGIN_SECONDS,
  krigingField,
  type StationTracks,
  type TecField,
  tracksWithin,
} from "@ionoscope/ionosphere";
import { dayWindow } from "../days/day-window";
import { type Fit, type PackedFits, packFits } from "../models/pack-fits";
import { loadNetworkTracks, loadProducts } from "../store/load-stored";
import type { ProductsRef, TracksRef } from "../store/stored-refs";

export interface FitInputs {
  dayGps: GpsSeconds;
  tracks: TracksRef[];
  products: ProductsRef;
}

async function loadGim(products: ProductsRef): Promise<TecField | null> {
  const { gim } = await loadProducts(products);
  return gim.length > 0 ? gimField(gim) : null;
}

function fitWindow(tracks: StationTracks[], window: TimeWindow, gim: TecField | null): Fit[] {
  if (tracks.length === 0) return [];
  const results = CLASSICAL_KINDS.map((kind) => fitClassical(kind, tracks, window));
  const models = results.flatMap((result) => (isRefused(result) ? [] : result));
  const differences = gim ? gimDifferences(models.map(fieldOf), gim, tracks) : [];
  return results.map((model) => ({
    model,
    gim: isRefused(model) ? null : (differences[models.indexOf(model)] ?? null),
  }));
}

/** The four classical models in each window that has samples, of all the given tracks together. */
export async function fitClassicalDay(
  inputs: FitInputs & { windowSeconds: number },
): Promise<PackedFits[]> {
  const tracks = await loadNetworkTracks(inputs.tracks);
  const gim = await loadGim(inputs.products);
  const fits = windowsOver(dayWindow(inputs.dayGps), inputs.windowSeconds).flatMap((window) =>
    fitWindow(tracksWithin(tracks, window), window, gim),
  );
  // One station's models are small and share a file. Joint ones grow with the network.
  return tracks.length === 1 ? [packFits(fits)] : fits.map((fit) => packFits([fit]));
}

export async function fitKrigingDay(
  inputs: FitInputs,
): Promise<{ packs: PackedFits[]; activity: HourlyActivity[] }> {
  const day = dayWindow(inputs.dayGps);
  const tracks = await loadNetworkTracks(
    inputs.tracks,
    dayWindow(inputs.dayGps, KRIGING_MARGIN_SECONDS),
  );
  const { biases } = await loadProducts(inputs.products);
  const model = fitKriging(tracks, day, { biases });
  const field = isRefused(model) ? null : krigingField(model);
  const gim = await loadGim(inputs.products);
  const fit = { model, gim: field && gim && gimDifference(field, gim, tracksWithin(tracks, day)) };
  return { packs: [packFits([fit])], activity: hourlyActivity(tracks, field, day) };
}
