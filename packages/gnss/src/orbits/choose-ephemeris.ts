import { SECONDS_PER_HOUR } from "../time";
import type { Ephemeris } from "./ephemeris";
import { glonassPositionsM } from "./glonass-positions";
import { keplerPositionM } from "./kepler-position";
import { isNavigationOrbitRadius } from "./orbit-piece";

/** Far past the fit interval, since 1 km of error turns a line of sight by only 0.003°. */
const USABLE_SECONDS = { kepler: 4 * SECONDS_PER_HOUR, glonass: 2 * SECONDS_PER_HOUR };
/** An older record is not used, but can still expose a corrupt one. */
const WITNESS_SECONDS = { kepler: 12 * SECONDS_PER_HOUR, glonass: 4 * SECONDS_PER_HOUR };
const UNHEALTHY_HANDICAP_SECONDS = { kepler: SECONDS_PER_HOUR, glonass: 900 };

const AGREEMENT_M = 200;
const AGREEMENT_M_PER_HOUR_OF_AGE = 1000;

/** x, y, z at each time. */
export function broadcastPositionsM(ephemeris: Ephemeris, timesGps: number[]): number[] {
  if (ephemeris.kind === "glonass") return glonassPositionsM(ephemeris, timesGps);
  const positionsM: number[] = [];
  for (const timeGps of timesGps) {
    const positionM = keplerPositionM(ephemeris, timeGps);
    positionsM.push(positionM[0], positionM[1], positionM[2]);
  }
  return positionsM;
}

interface Candidate {
  ephemeris: Ephemeris;
  ageSeconds: number;
  cost: number;
  /** At both ends of the window; worked out when first needed. */
  endsM?: number[];
}

function candidateAt(ephemeris: Ephemeris, timeGps: number): Candidate {
  const sinceSeconds = timeGps - ephemeris.referenceGps;
  const ageSeconds = Math.abs(sinceSeconds);
  // Galileo fits the hours after the reference time; the others centre their fit on it.
  const outsideFit = ephemeris.satellite[0] === "E" && sinceSeconds < 0;
  const handicap = ephemeris.healthy ? 0 : UNHEALTHY_HANDICAP_SECONDS[ephemeris.kind];
  return { ephemeris, ageSeconds, cost: ageSeconds * (outsideFit ? 4 : 1) + handicap };
}

/**
 * The nearest record that one of another reference time bears out. Where no two agree, as with a
 * single record, it is the nearest healthy one: an unhealthy record is never taken on its own word.
 */
export function chooseEphemeris(
  nearby: readonly Ephemeris[],
  startGps: number,
  endGps: number,
): Ephemeris | undefined {
  const candidates = nearby
    .map((ephemeris) => candidateAt(ephemeris, (startGps + endGps) / 2))
    .filter(({ ephemeris, ageSeconds }) => ageSeconds <= WITNESS_SECONDS[ephemeris.kind])
    .sort((a, b) => a.cost - b.cost);
  const usable = candidates.filter(
    ({ ephemeris, ageSeconds }) => ageSeconds <= USABLE_SECONDS[ephemeris.kind],
  );
  if (usable.length === 0) return undefined;

  const endsOf = (candidate: Candidate): number[] => {
    candidate.endsM ??= broadcastPositionsM(candidate.ephemeris, [startGps, endGps]);
    return candidate.endsM;
  };
  const isInOrbit = (candidate: Candidate): boolean => {
    const ends = endsOf(candidate);
    return (
      isNavigationOrbitRadius(ends[0], ends[1], ends[2]) &&
      isNavigationOrbitRadius(ends[3], ends[4], ends[5])
    );
  };
  const agree = (a: Candidate, b: Candidate): boolean => {
    if (a.ephemeris.referenceGps === b.ephemeris.referenceGps) return false;
    const hours = Math.max(a.ageSeconds, b.ageSeconds) / SECONDS_PER_HOUR;
    const toleranceM = AGREEMENT_M + AGREEMENT_M_PER_HOUR_OF_AGE * hours;
    const others = endsOf(b);
    return endsOf(a).every((valueM, i) => Math.abs(valueM - others[i]) < toleranceM);
  };
  const isBorneOut = (candidate: Candidate): boolean =>
    isInOrbit(candidate) && candidates.some((other) => agree(candidate, other));

  const confirmed = usable.find(isBorneOut);
  if (confirmed) return confirmed.ephemeris;
  if (candidates.some(isBorneOut)) return undefined;
  return usable.find((candidate) => candidate.ephemeris.healthy && isInOrbit(candidate))?.ephemeris;
}
