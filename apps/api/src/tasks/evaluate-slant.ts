import { loadProducts, type ProductsRef } from "@ionoscope/archive";
import {
  createOrbitSource,
  formatGpsTime,
  type Geodetic,
  type GpsSeconds,
  InputError,
  lookAngles,
  type OrbitData,
  type OrbitSource,
  type SatelliteId,
  systemOf,
} from "@ionoscope/gnss";
import type { ModelSource } from "./model-fields";
import { seamlessField } from "./seamless-field";

export interface SlantQuery {
  model: ModelSource;
  /** With its neighbours in time. */
  models: ModelSource[];
  orbits: ProductsRef;
  receiver: Geodetic;
  timeGps: GpsSeconds;
  satellites?: SatelliteId[];
  maskDeg: number;
}

export interface SlantRow {
  satellite: SatelliteId;
  azimuthDeg: number;
  elevationDeg: number;
  stecTecu: number;
  sigmaTecu: number;
}

const orbitSources = new WeakMap<OrbitData, OrbitSource>();

function satellitesOf({ precise, broadcast }: OrbitData): SatelliteId[] {
  const tabulated = precise.flatMap((table) => [...table.satellites.keys()]);
  const all = new Set([...tabulated, ...broadcast.map(({ satellite }) => satellite)]);
  return [...all].filter((satellite) => systemOf(satellite)).sort();
}

export async function evaluateSlant(query: SlantQuery): Promise<SlantRow[]> {
  const { receiver, timeGps } = query;
  const { orbits } = await loadProducts(query.orbits);
  const source = orbitSources.get(orbits) ?? createOrbitSource(orbits);
  orbitSources.set(orbits, source);
  const sky = satellitesOf(orbits).map((satellite) => {
    const look = lookAngles(receiver, source.positionsM(satellite, Float64Array.of(timeGps)));
    return { satellite, azimuthDeg: look.azimuthDeg[0], elevationDeg: look.elevationDeg[0] };
  });
  if (sky.every(({ elevationDeg }) => Number.isNaN(elevationDeg))) {
    throw new InputError("NO_ORBITS", `There are no orbits for ${formatGpsTime(timeGps)}.`);
  }
  const seen = sky.filter(
    ({ satellite, elevationDeg }) =>
      elevationDeg >= query.maskDeg && (query.satellites?.includes(satellite) ?? true),
  );
  const rays = {
    timeGps: Float64Array.from(seen, () => timeGps),
    azimuthDeg: Float64Array.from(seen, ({ azimuthDeg }) => azimuthDeg),
    elevationDeg: Float64Array.from(seen, ({ elevationDeg }) => elevationDeg),
  };
  const field = await seamlessField(query.model, query.models, rays.timeGps);
  const stecTecu = field.slantTecu(receiver, rays);
  const sigmaTecu = field.slantSigmaTecu(receiver, rays);
  return seen
    .map((ray, row) => ({ ...ray, stecTecu: stecTecu[row], sigmaTecu: sigmaTecu[row] }))
    .filter((ray) => Number.isFinite(ray.stecTecu + ray.sigmaTecu));
}
