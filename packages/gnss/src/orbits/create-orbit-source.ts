import type { SatelliteId } from "../satellite";
import { SPEED_OF_LIGHT_M_PER_S } from "../signals";
import { BroadcastOrbit } from "./broadcast-orbit";
import type { Ephemeris } from "./ephemeris";
import { groupBySatellite, type OrbitData } from "./orbit-data";
import { evaluatePiece, type OrbitPiece, type PiecewiseOrbit } from "./orbit-piece";
import type { OrbitSource } from "./orbit-source";
import { PreciseOrbit } from "./precise-orbit";

function perSatellite<T>(create: (satellite: SatelliteId) => T): (satellite: SatelliteId) => T {
  const made = new Map<SatelliteId, T>();
  return (satellite) => {
    const value = made.get(satellite) ?? create(satellite);
    made.set(satellite, value);
    return value;
  };
}

/** −2·r·v/c², which products leave to the user: up to 0.4 µs in an eccentric orbit. */
function relativisticOffsetSeconds(piece: OrbitPiece, timeGps: number): number {
  const radiusSquared = (atGps: number): number => {
    const positionM = new Float64Array(3);
    evaluatePiece(piece, Float64Array.of(atGps), 0, positionM);
    return positionM[0] ** 2 + positionM[1] ** 2 + positionM[2] ** 2;
  };
  return (
    (radiusSquared(timeGps - 0.5) - radiusSquared(timeGps + 0.5)) / SPEED_OF_LIGHT_M_PER_S ** 2
  );
}

function clockOf(orbit: PiecewiseOrbit, timeGps: number, addRelativity: boolean): number {
  const piece = orbit.pieceAt(timeGps);
  if (!piece) return Number.NaN;
  const relativity = addRelativity ? relativisticOffsetSeconds(piece, timeGps) : 0;
  return orbit.clockOffsetSeconds(timeGps) + relativity;
}

/**
 * SP3 where it has the satellite and the time, else the broadcast orbit. Work is done on first use
 * and kept, so one source should serve all stations.
 */
export function createOrbitSource(data: OrbitData): OrbitSource {
  let records: Map<SatelliteId, Ephemeris[]> | undefined;
  const preciseOf = perSatellite((satellite) => new PreciseOrbit(satellite, data.precise));
  const broadcastOf = perSatellite((satellite) => {
    records ??= groupBySatellite(data.broadcast);
    return new BroadcastOrbit(records.get(satellite) ?? []);
  });

  return {
    positionsM(satellite: SatelliteId, timesGps: Float64Array): Float64Array {
      const positionsM = new Float64Array(3 * timesGps.length);
      const precise = preciseOf(satellite);
      for (let index = 0; index < timesGps.length; ) {
        const timeGps = timesGps[index];
        let piece = precise.pieceAt(timeGps);
        if (!piece) {
          piece = broadcastOf(satellite).pieceAt(timeGps);
          piece &&= precise.outside(piece, timeGps);
        }
        if (piece) index = evaluatePiece(piece, timesGps, index, positionsM);
        else positionsM.fill(Number.NaN, 3 * index, 3 * ++index);
      }
      return positionsM;
    },

    clockOffsetSeconds(satellite: SatelliteId, timeGps: number): number {
      const offsetSeconds = clockOf(preciseOf(satellite), timeGps, true);
      if (!Number.isNaN(offsetSeconds)) return offsetSeconds;
      // GLONASS folds the relativistic term into the clock that it broadcasts.
      return clockOf(broadcastOf(satellite), timeGps, satellite[0] !== "R");
    },
  };
}
