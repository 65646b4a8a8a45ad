import {
  type GpsSeconds,
  SECONDS_PER_HOUR,
  samplingSlot,
  type TimeWindow,
  windowsOver,
} from "@ionoscope/gnss";
import type { TecField } from "../models/tec-field";
import type { StationTracks } from "../tracks/station-tracks";
import { gradientMmPerKm } from "./gradient";
import { rotiTecuPerMin } from "./roti";

const ACTIVITY_LEVELS = ["quiet", "moderate", "disturbed"] as const;
export type ActivityLevel = (typeof ACTIVITY_LEVELS)[number];

/** An hour takes the higher of the levels that its two figures reach. */
export const ACTIVITY_THRESHOLDS = {
  rotiTecuPerMin: { moderate: 0.25, disturbed: 0.5 },
  gradientMmPerKm: { moderate: 3, disturbed: 6 },
} as const;

/** Each figure is the 95th percentile over the hour's pierce points; null where there is none. */
export interface HourlyActivity {
  startGps: GpsSeconds;
  level: ActivityLevel;
  rotiTecuPerMin: number | null;
  gradientMmPerKm: number | null;
}

/** Lower rays are long and noisy enough to look disturbed under any sky. */
const LOWEST_ELEVATION_DEG = 30;
const PERCENTILE = 0.95;
const GRADIENT_STEP_SECONDS = 1200;

function percentileOf(values: ArrayLike<number>): number | null {
  const known = Float64Array.from(values).filter(Number.isFinite).sort();
  return known.length === 0 ? null : known[Math.ceil(PERCENTILE * known.length) - 1];
}

function rankOf(value: number | null, thresholds: { moderate: number; disturbed: number }): number {
  return Number((value ?? 0) >= thresholds.moderate) + Number((value ?? 0) >= thresholds.disturbed);
}

/** A row for each hour of the window that has a figure. Without a field, ROTI alone decides. */
export function hourlyActivity(
  tracks: readonly StationTracks[],
  field: Pick<TecField, "verticalTecu"> | null,
  window: TimeWindow,
): HourlyActivity[] {
  const hours = windowsOver(window, SECONDS_PER_HOUR).map(({ startGps }) => ({
    startGps,
    roti: [] as number[],
    places: [] as [timeGps: number, latitudeDeg: number, longitudeDeg: number][],
  }));
  const firstHour = Math.floor(window.startGps / SECONDS_PER_HOUR);
  for (const station of tracks) {
    const roti = rotiTecuPerMin(station);
    const { timeGps, elevationDeg, latitudeDeg, longitudeDeg } = station.samples;
    for (const { firstRow, endRow } of station.arcs) {
      let lastSlot = Number.NaN;
      for (let row = firstRow; row < endRow; row++) {
        const inside = timeGps[row] >= window.startGps && timeGps[row] < window.endGps;
        if (!inside || elevationDeg[row] < LOWEST_ELEVATION_DEG) continue;
        const hour = hours[Math.floor(timeGps[row] / SECONDS_PER_HOUR) - firstHour];
        hour.roti.push(roti[row]);
        const slot = samplingSlot(timeGps[row], GRADIENT_STEP_SECONDS);
        // At a few shared times, which a field answers much faster than scattered ones.
        const slotGps = Math.max(window.startGps, slot * GRADIENT_STEP_SECONDS);
        if (slot !== lastSlot) hour.places.push([slotGps, latitudeDeg[row], longitudeDeg[row]]);
        lastSlot = slot;
      }
    }
  }
  return hours.flatMap(({ startGps, roti, places }) => {
    const [timeGps, latitudeDeg, longitudeDeg] = [0, 1, 2].map(
      (column) => new Float64Array(places.map((place) => place[column])),
    );
    const figures = {
      rotiTecuPerMin: percentileOf(roti),
      gradientMmPerKm:
        field && percentileOf(gradientMmPerKm(field, { timeGps, latitudeDeg, longitudeDeg })),
    };
    if (figures.rotiTecuPerMin === null && figures.gradientMmPerKm === null) return [];
    const rank = Math.max(
      rankOf(figures.rotiTecuPerMin, ACTIVITY_THRESHOLDS.rotiTecuPerMin),
      rankOf(figures.gradientMmPerKm, ACTIVITY_THRESHOLDS.gradientMmPerKm),
    );
    return [{ startGps, level: ACTIVITY_LEVELS[rank], ...figures }];
  });
}
