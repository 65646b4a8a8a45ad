import type { GnssSystem, SatelliteId } from "../satellite";
import type { TimeWindow } from "../time";
import { BROADCAST_PIECE_SECONDS, distinctEphemerides } from "./broadcast-orbit";
import { WITNESS_SECONDS } from "./choose-ephemeris";
import type { Ephemeris } from "./ephemeris";
import { groupBySatellite, type OrbitData } from "./orbit-data";
import { LAGRANGE_NODES, PreciseOrbit } from "./precise-orbit";

/**
 * Only what can affect the positions and clocks of `systems` within `window`, and so cheaper to
 * send to a worker. GLONASS records near the window always stay, for their channel numbers.
 */
export function slimOrbitData(
  data: OrbitData,
  { window, systems }: { window?: TimeWindow; systems?: readonly GnssSystem[] },
): OrbitData {
  const { startGps, endGps } = window ?? { startGps: -Infinity, endGps: Infinity };
  const isWanted = (satellite: SatelliteId): boolean =>
    systems?.some((system) => system === satellite[0]) ?? true;

  const precise = data.precise
    .filter(({ epochsGps, intervalSeconds }) => {
      const reachSeconds = LAGRANGE_NODES * intervalSeconds;
      const lastGps = epochsGps[epochsGps.length - 1];
      return epochsGps[0] - reachSeconds <= endGps && lastGps + reachSeconds >= startGps;
    })
    .map((table) => ({
      ...table,
      satellites: new Map([...table.satellites].filter(([satellite]) => isWanted(satellite))),
    }));

  const reachSeconds = WITNESS_SECONDS.kepler + BROADCAST_PIECE_SECONDS;
  const near = data.broadcast.filter(
    ({ satellite, referenceGps }) =>
      referenceGps >= startGps - reachSeconds &&
      referenceGps <= endGps + reachSeconds &&
      isWanted(satellite),
  );
  const broadcast = [...groupBySatellite(near)].flatMap(([satellite, records]): Ephemeris[] => {
    if (satellite[0] === "R") return records;
    const needless = new PreciseOrbit(satellite, precise).isCompleteOver(startGps, endGps);
    return needless ? [] : distinctEphemerides(records);
  });
  return { precise, broadcast };
}
