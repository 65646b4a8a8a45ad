import {
  createOrbitSource,
  GNSS_SYSTEMS,
  type GnssSystem,
  type OrbitData,
  type OrbitSource,
  type SatelliteObservations,
  type TimeWindow,
} from "@ionoscope/gnss";

export interface StationOrbits {
  source: OrbitSource;
  /** The constellations that have any orbit. */
  systems: GnssSystem[];
}

/** A source remembers its work, which the next station can use. */
const prepared = new WeakMap<OrbitData, StationOrbits>();

export function stationOrbits(data: OrbitData): StationOrbits {
  const known = prepared.get(data);
  if (known) return known;
  const satellites = [
    ...data.precise.flatMap((table) => [...table.satellites.keys()]),
    ...data.broadcast.map(({ satellite }) => satellite),
  ];
  const letters = new Set(satellites.map((satellite) => satellite[0]));
  const systems = GNSS_SYSTEMS.filter((system) => letters.has(system));
  const orbits = { source: createOrbitSource(data), systems };
  prepared.set(data, orbits);
  return orbits;
}

/** Whether the place of any satellite is known at any of its samples in `window`. */
export function hasAnyOrbit(
  satellites: readonly SatelliteObservations[],
  orbits: OrbitSource,
  { startGps, endGps }: TimeWindow,
): boolean {
  return satellites.some(({ satellite, timeGps }) => {
    const inWindow = timeGps.filter((time) => time >= startGps && time < endGps);
    return orbits.positionsM(satellite, inWindow).some(Number.isFinite);
  });
}
