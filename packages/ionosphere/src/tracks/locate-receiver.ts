import {
  distanceM,
  EARTH_ROTATION_RAD_PER_S,
  type EcefM,
  GNSS_SYSTEMS,
  type GpsSeconds,
  type OrbitSource,
  type SatelliteObservations,
  SPEED_OF_LIGHT_M_PER_S,
} from "@ionoscope/gnss";
import { Matrix, QrDecomposition } from "ml-matrix";
import { median } from "../median";
import { distinctEpochs, rowAt } from "./epochs";

export interface ReceiverFix {
  /** Good to some tens of metres: the atmosphere is not modelled. */
  positionM: EcefM;
  /** The median distance of the single epochs' fixes from it. */
  scatterM: number;
}

interface Ranging {
  satelliteM: EcefM;
  rangeM: number;
}

/** One more than the unknowns, so that a bad fix shows in its residuals. */
const FEWEST_SATELLITES = 5;
const LARGEST_RESIDUAL_M = 100;

function rangingAt(
  observed: SatelliteObservations,
  timeGps: GpsSeconds,
  orbits: OrbitSource,
): Ranging[] {
  const row = rowAt(observed.timeGps, timeGps);
  if (observed.timeGps[row] !== timeGps) return [];
  const codeM = [...observed.observables]
    .filter(([code]) => code[0] === "C")
    .map(([, { values }]) => values[row])
    .find((value) => value > 0);
  const clockSeconds = orbits.clockOffsetSeconds(observed.satellite, timeGps);
  if (codeM === undefined || Number.isNaN(clockSeconds)) return [];
  const sentGps = timeGps - codeM / SPEED_OF_LIGHT_M_PER_S - clockSeconds;
  const [x, y, z] = orbits.positionsM(observed.satellite, Float64Array.of(sentGps));
  return Number.isNaN(x)
    ? []
    : [{ satelliteM: [x, y, z], rangeM: codeM + clockSeconds * SPEED_OF_LIGHT_M_PER_S }];
}

/** Gauss-Newton for position and clock, from the Earth's centre. */
function solveEpoch(rangings: readonly Ranging[]): EcefM | undefined {
  let [x, y, z, clockM] = [0, 0, 0, 0];
  for (let pass = 0; pass < 10; pass++) {
    const design: number[][] = [];
    const residualsM = rangings.map(({ satelliteM: [sx, sy, sz], rangeM }) => {
      const straightM = Math.hypot(sx - x, sy - y, sz - z);
      // The Earth turns while the signal travels.
      const sagnacM = (EARTH_ROTATION_RAD_PER_S * (sx * y - sy * x)) / SPEED_OF_LIGHT_M_PER_S;
      design.push([(x - sx) / straightM, (y - sy) / straightM, (z - sz) / straightM, 1]);
      return rangeM - straightM - sagnacM - clockM;
    });
    const qr = new QrDecomposition(design);
    if (!qr.isFullRank()) return undefined;
    const [dx, dy, dz, dClock] = qr.solve(Matrix.columnVector(residualsM)).to1DArray();
    [x, y, z, clockM] = [x + dx, y + dy, z + dz, clockM + dClock];
    if (Math.hypot(dx, dy, dz, dClock) < 1) {
      return residualsM.every((value) => Math.abs(value) < LARGEST_RESIDUAL_M)
        ? [x, y, z]
        : undefined;
    }
  }
  return undefined;
}

/** The receiver's position from its pseudoranges at `epochCount` epochs spread over the data. */
export function locateReceiver(
  satellites: readonly SatelliteObservations[],
  orbits: OrbitSource,
  epochCount: number,
): ReceiverFix | undefined {
  // One constellation at a time, since each has a clock of its own.
  for (const system of GNSS_SYSTEMS) {
    const ofSystem = satellites.filter(({ satellite }) => satellite[0] === system);
    const epochsGps = distinctEpochs(ofSystem.map(({ timeGps }) => timeGps));
    const count = Math.min(epochCount, epochsGps.length);
    const fixes: EcefM[] = [];
    for (let index = 0; index < count; index++) {
      const timeGps = epochsGps[Math.floor(((index + 0.5) * epochsGps.length) / count)];
      const rangings = ofSystem.flatMap((observed) => rangingAt(observed, timeGps, orbits));
      const fix = rangings.length >= FEWEST_SATELLITES ? solveEpoch(rangings) : undefined;
      if (fix) fixes.push(fix);
    }
    if (fixes.length === 0) continue;
    const middleOf = (axis: number): number => median(Float64Array.from(fixes, (fix) => fix[axis]));
    const positionM: EcefM = [middleOf(0), middleOf(1), middleOf(2)];
    return {
      positionM,
      scatterM: median(Float64Array.from(fixes, (fix) => distanceM(fix, positionM))),
    };
  }
  return undefined;
}
