import { loadProducts, type ProductsRef } from "@ionoscope/archive";
import type { GnssSystem, SatelliteId, TimeWindow } from "@ionoscope/gnss";
import {
  DEFAULT_BASIS_SETTINGS,
  joinTracks,
  type LeftOutScore,
  type ModelKind,
  runStudy,
  type StationTracks,
  type Study,
  type StudySettings,
  satellitesOf,
  scoreLeftOutStation,
  selectSamples,
} from "@ionoscope/ionosphere";
import { loadTrackSource, type TrackSource } from "./track-source";

/** What a fit on demand is made from. */
export interface FitData {
  /** Ordered by station and day. */
  sources: TrackSource[];
  window: TimeWindow;
  systems?: GnssSystem[];
  products: ProductsRef;
}

export interface StudyResult extends Pick<Study, "fits" | "refused" | "cross"> {
  skies: { station: string; used: SatelliteId[]; available: SatelliteId[] }[];
}

async function loadFitTracks({ sources, window, systems }: FitData): Promise<StationTracks[]> {
  const days = new Map<string, StationTracks[]>();
  for (const source of sources) {
    const day = selectSamples(await loadTrackSource(source), { window, systems });
    days.set(source.stationCode, [...(days.get(source.stationCode) ?? []), day]);
  }
  return [...days.values()].map(joinTracks);
}

export async function fitStudy(input: {
  data: FitData;
  settings: StudySettings;
}): Promise<StudyResult> {
  const available = await loadFitTracks(input.data);
  const products = await loadProducts(input.data.products);
  const { fits, refused, cross, tracks } = runStudy(available, input.settings, products);
  const skies = available.map((sky) => ({
    station: sky.station.code,
    used: satellitesOf(tracks.filter(({ station }) => station.code === sky.station.code)),
    available: satellitesOf([sky]),
  }));
  return { fits, refused, cross, skies };
}

export async function scoreStation(input: {
  data: FitData;
  code: string;
  kinds: ModelKind[];
  windows: TimeWindow[];
}): Promise<LeftOutScore[]> {
  const { data, code, kinds, windows } = input;
  const { biases, gim, klobuchar } = await loadProducts(data.products);
  const options = { kinds, windows, basis: DEFAULT_BASIS_SETTINGS, biases, gim, klobuchar };
  return scoreLeftOutStation(code, await loadFitTracks(data), options);
}
