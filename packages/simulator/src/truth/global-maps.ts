import { type GridAxis, SECONDS_PER_HOUR, type TecMaps, type TimeWindow } from "@ionoscope/gnss";
import { upAt } from "../vector";
import { type Ionosphere, verticalTecuThrough } from "./ionosphere";

/** The shortest wave that a global map's spherical harmonics, of degree 15, can follow. */
export const GLOBAL_MAP_RESOLUTION_KM = 3000;

const INTERVAL_SECONDS = 2 * SECONDS_PER_HOUR;
const LATITUDES: GridAxis = { firstDeg: 87.5, stepDeg: -2.5, count: 71 };
const LONGITUDES: GridAxis = { firstDeg: -180, stepDeg: 5, count: 73 };

const nodesDeg = ({ firstDeg, stepDeg, count }: GridAxis): number[] =>
  Array.from({ length: count }, (_, i) => firstDeg + i * stepDeg);

/** The ionosphere on the grid and at the hours of an IGS map, both ends of `span` included. */
export function globalMaps(
  ionosphere: Ionosphere,
  span: TimeWindow,
  shellHeightKm: number,
): TecMaps {
  const first = Math.floor(span.startGps / INTERVAL_SECONDS);
  const length = Math.ceil(span.endGps / INTERVAL_SECONDS) - first + 1;
  const epochsGps = Float64Array.from({ length }, (_, i) => (first + i) * INTERVAL_SECONDS);
  const nodes = nodesDeg(LATITUDES).flatMap((latitudeDeg) =>
    nodesDeg(LONGITUDES).map((longitudeDeg) => upAt({ latitudeDeg, longitudeDeg })),
  );
  const vtecTecu = new Float32Array(length * nodes.length);
  for (const [epoch, timeGps] of epochsGps.entries()) {
    const layers = ionosphere(timeGps);
    vtecTecu.set(
      nodes.map((up) => verticalTecuThrough(layers, up)),
      epoch * nodes.length,
    );
  }
  return {
    epochsGps,
    latitudes: LATITUDES,
    longitudes: LONGITUDES,
    shellHeightKm,
    vtecTecu,
    simulated: true,
  };
}
