import type { PreciseOrbitTable, SatelliteId, TabulatedOrbit, TimeWindow } from "@ionoscope/gnss";
import type { SimulatedSatellite } from "./simulated-satellite";

const INTERVAL_SECONDS = 900;

/** Every quarter of an hour, both ends of `span` included. */
export function tabulateOrbits(
  satellites: readonly SimulatedSatellite[],
  span: TimeWindow,
): PreciseOrbitTable {
  const first = Math.floor(span.startGps / INTERVAL_SECONDS);
  const length = Math.ceil(span.endGps / INTERVAL_SECONDS) - first + 1;
  const epochsGps = Float64Array.from({ length }, (_, i) => (first + i) * INTERVAL_SECONDS);
  const orbits = new Map<SatelliteId, TabulatedOrbit>();
  for (const { id, stateAt } of satellites) {
    const states = Array.from(epochsGps, stateAt);
    orbits.set(id, {
      positionsM: Float64Array.from(states.flatMap(({ positionM: { x, y, z } }) => [x, y, z])),
      clockOffsetsSeconds: Float64Array.from(states, (state) => state.clockOffsetSeconds),
    });
  }
  return { epochsGps, intervalSeconds: INTERVAL_SECONDS, satellites: orbits };
}
