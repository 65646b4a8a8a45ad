import { centreOf } from "@ionoscope/gnss";
import { groupBy } from "../group-by";
import { byDistanceFrom, chordKm, type Vector } from "./ray";
import type { RayStore } from "./ray-store";

const REGION_RADIUS_KM = 800;
const BACKBONE_STATIONS = 6;
const EPOCHS_PER_PERIOD = 30;

export function centreUp(store: RayStore, stations: readonly number[]): Vector {
  return store.frame.upAt(centreOf(stations.map((station) => store.stations[station].station)));
}

/** The stations after `start`, each the farthest from all before it, with that distance. */
export function farthestFirst(
  store: RayStore,
  stations: readonly number[],
  start: readonly number[],
): { station: number; gapKm: number }[] {
  const left = stations
    .filter((station) => !start.includes(station))
    .map((station) => ({
      station,
      gapKm: Math.min(...start.map((other) => chordKm(store.ups[station], store.ups[other]))),
    }));
  const ordered: typeof left = [];
  while (left.length > 0) {
    const next = left.reduce((best, entry) => (entry.gapKm > best.gapKm ? entry : best));
    ordered.push(...left.splice(left.indexOf(next), 1));
    for (const entry of left) {
      entry.gapKm = Math.min(
        entry.gapKm,
        chordKm(store.ups[entry.station], store.ups[next.station]),
      );
    }
  }
  return ordered;
}

/** Groups the stations that share an ionosphere. */
export function splitIntoRegions(store: RayStore): number[][] {
  const stations = [...store.stations.keys()];
  const [middle] = byDistanceFrom(centreUp(store, stations), store.ups);
  const remote = farthestFirst(store, stations, [middle]).filter(
    ({ gapKm }) => gapKm > REGION_RADIUS_KM,
  );
  const seeds = [middle, ...remote.map(({ station }) => station)].map((seed) => store.ups[seed]);
  return [...groupBy(stations, (station) => byDistanceFrom(store.ups[station], seeds)[0]).values()];
}

/**
 * The few stations that are calibrated together: rich in data and far apart. More are taken only
 * to cover hours that these lack.
 */
export function chooseBackbone(store: RayStore, stations: readonly number[]): number[] {
  if (stations.length <= BACKBONE_STATIONS) return [...stations];
  const periods = Math.ceil(store.grid.count / EPOCHS_PER_PERIOD);
  const candidates = stations.map((station) => ({
    station,
    rays: Array.from({ length: periods }, (_, period) =>
      store.count(station, period * EPOCHS_PER_PERIOD, (period + 1) * EPOCHS_PER_PERIOD - 1),
    ),
    gapsKm: new Array<number>(periods).fill(Number.POSITIVE_INFINITY),
  }));
  const backbone: number[] = [];
  for (;;) {
    const countedKm = (gapKm: number): number => {
      if (!Number.isFinite(gapKm)) return 2 * REGION_RADIUS_KM;
      return backbone.length < BACKBONE_STATIONS ? gapKm : 0;
    };
    const gains = candidates.map(({ rays, gapsKm }) =>
      rays.reduce((sum, count, period) => sum + count * countedKm(gapsKm[period]), 0),
    );
    const best = gains.indexOf(Math.max(...gains));
    if (gains[best] === 0) return backbone.sort((a, b) => a - b);
    const chosen = candidates[best];
    backbone.push(chosen.station);
    for (const { station, gapsKm } of candidates) {
      const distanceKm = chordKm(store.ups[station], store.ups[chosen.station]);
      chosen.rays.forEach((count, period) => {
        if (count > 0) gapsKm[period] = Math.min(gapsKm[period], distanceKm);
      });
    }
  }
}
