import type { Geodetic, GridAxis, TecMaps } from "@ionoscope/gnss";
import { SUN_DEGREES_PER_SECOND } from "../classical/basis";
import type { Points, Rays, TecField } from "../models/tec-field";
import { rowAt } from "../tracks/epochs";
import { mappingFactor, piercePoints } from "../tracks/pierce-points";

const TOLERANCE_DEG = 1e-6;

const isGlobal = ({ stepDeg, count }: GridAxis): boolean =>
  Math.abs(stepDeg) * count >= 360 - TOLERANCE_DEG;

/** A weight of zero ignores its value, even a missing one. */
function blend(from: number, to: number, share: number): number {
  if (share === 0) return from;
  return share === 1 ? to : from + share * (to - from);
}

function bilinearTecu(
  maps: TecMaps,
  epoch: number,
  latitudeDeg: number,
  longitudeDeg: number,
): number {
  const { latitudes, longitudes, vtecTecu } = maps;
  const wraps = isGlobal(longitudes);
  let y = (latitudeDeg - latitudes.firstDeg) / latitudes.stepDeg;
  // Global maps stop one row short of the poles.
  if (wraps && Math.abs(latitudeDeg) > 85 && y >= -1 && y <= latitudes.count) {
    y = Math.max(0, Math.min(latitudes.count - 1, y));
  }
  const columnsPerTurn = 360 / Math.abs(longitudes.stepDeg);
  const unwrapped = (longitudeDeg - longitudes.firstDeg) / longitudes.stepDeg;
  const x = unwrapped - columnsPerTurn * Math.floor(unwrapped / columnsPerTurn);
  if (!(y >= 0 && y <= latitudes.count - 1) || (!wraps && x > longitudes.count - 1))
    return Number.NaN;

  const row = Math.floor(y);
  const column = Math.floor(x);
  const first = (epoch * latitudes.count + row) * longitudes.count;
  const left = first + (column % longitudes.count);
  const right = first + ((column + 1) % longitudes.count);
  return blend(
    blend(vtecTecu[left], vtecTecu[right], x - column),
    blend(vtecTecu[left + longitudes.count], vtecTecu[right + longitudes.count], x - column),
    y - row,
  );
}

function interpolatedTecu(
  maps: TecMaps,
  timeGps: number,
  latitudeDeg: number,
  longitudeDeg: number,
): number {
  const { epochsGps } = maps;
  if (!(timeGps >= epochsGps[0] && timeGps <= epochsGps[epochsGps.length - 1])) return Number.NaN;
  // The ionosphere follows the Sun, so each map is turned with it. A regional one would turn out of view.
  const turnDegPerSecond = isGlobal(maps.longitudes) ? SUN_DEGREES_PER_SECOND : 0;
  const after = rowAt(epochsGps, timeGps);
  const untilSeconds = epochsGps[after] - timeGps;
  const laterTecu = bilinearTecu(
    maps,
    after,
    latitudeDeg,
    longitudeDeg - turnDegPerSecond * untilSeconds,
  );
  if (untilSeconds === 0) return laterTecu;
  const sinceSeconds = timeGps - epochsGps[after - 1];
  const earlierTecu = bilinearTecu(
    maps,
    after - 1,
    latitudeDeg,
    longitudeDeg + turnDegPerSecond * sinceSeconds,
  );
  return blend(earlierTecu, laterTecu, sinceSeconds / (sinceSeconds + untilSeconds));
}

/** IONEX maps as a field. Where files overlap, as at midnight, the one that starts later is used. */
export function gimField(series: readonly TecMaps[]): TecField {
  const latestFirst = series.toSorted((a, b) => b.epochsGps[0] - a.epochsGps[0]);

  const fill = (count: number, pointsOn: (maps: TecMaps) => Points, rays?: Rays): Float64Array => {
    const values = new Float64Array(count).fill(Number.NaN);
    for (const maps of latestFirst) {
      const { timeGps, latitudeDeg, longitudeDeg } = pointsOn(maps);
      for (let row = 0; row < count; row++) {
        if (!Number.isNaN(values[row])) continue;
        values[row] =
          interpolatedTecu(maps, timeGps[row], latitudeDeg[row], longitudeDeg[row]) *
          (rays ? mappingFactor(rays.elevationDeg[row], maps.shellHeightKm) : 1);
      }
    }
    return values;
  };
  return {
    verticalTecu: (points: Points) => fill(points.timeGps.length, () => points),
    slantTecu: (receiver: Geodetic, rays: Rays) =>
      fill(rays.timeGps.length, (maps) => piercePoints(receiver, rays, maps.shellHeightKm), rays),
  };
}
