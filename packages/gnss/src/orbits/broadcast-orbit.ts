import { broadcastPositionsM, chooseEphemeris } from "./choose-ephemeris";
import type { Ephemeris } from "./ephemeris";
import {
  compareNumberLists,
  countUpTo,
  fitPiece,
  type OrbitPiece,
  type PiecewiseOrbit,
} from "./orbit-piece";

/** One record serves each half hour of GPS time, whichever times in it are asked for. */
const BROADCAST_PIECE_SECONDS = 1800;
/** Seven nodes follow the propagated orbit to centimetres, for an eighth of the work at 30 s. */
const NODE_OFFSETS_SECONDS = [0, 300, 600, 900, 1200, 1500, 1800];
const RECORDS_EACH_SIDE = 6;

function orbitNumbers(record: Ephemeris): number[] {
  if (record.kind === "glonass") {
    return [...record.positionM, ...record.velocityMPerS, ...record.accelerationMPerS2];
  }
  return [
    record.semiMajorAxisM,
    record.eccentricity,
    record.inclinationRad,
    record.nodeLongitudeRad,
    record.perigeeRad,
    record.meanAnomalyRad,
    record.semiMajorAxisRateMPerS,
    record.meanMotionOffsetRadPerS,
    record.meanMotionRateRadPerS2,
    record.inclinationRateRadPerS,
    record.nodeRateRadPerS,
    record.cucRad,
    record.cusRad,
    record.crcM,
    record.crsM,
    record.cicRad,
    record.cisRad,
  ];
}

const compareOrbits = (a: Ephemeris, b: Ephemeris): number =>
  a.referenceGps - b.referenceGps || compareNumberLists(orbitNumbers(a), orbitNumbers(b));

/** One satellite's records in time order, with one copy of each orbit. */
function distinctEphemerides(records: readonly Ephemeris[]): Ephemeris[] {
  return records
    .toSorted(
      (a, b) =>
        compareOrbits(a, b) ||
        Number(b.healthy) - Number(a.healthy) ||
        a.clockOffsetSeconds - b.clockOffsetSeconds ||
        a.clockDriftSecondsPerS - b.clockDriftSecondsPerS,
    )
    .filter((record, i, sorted) => i === 0 || compareOrbits(sorted[i - 1], record) !== 0);
}

/** One satellite from its broadcast records, in any order. */
export class BroadcastOrbit implements PiecewiseOrbit {
  private readonly records: Ephemeris[];
  private readonly referencesGps: number[];
  private readonly chosen = new Map<number, { record: Ephemeris; piece: OrbitPiece } | undefined>();

  constructor(records: readonly Ephemeris[]) {
    this.records = distinctEphemerides(records);
    this.referencesGps = this.records.map((record) => record.referenceGps);
  }

  pieceAt(timeGps: number): OrbitPiece | undefined {
    return this.choiceAt(timeGps)?.piece;
  }

  clockOffsetSeconds(timeGps: number): number {
    const record = this.choiceAt(timeGps)?.record;
    if (!record) return Number.NaN;
    return (
      record.clockOffsetSeconds + record.clockDriftSecondsPerS * (timeGps - record.referenceGps)
    );
  }

  private choiceAt(timeGps: number): { record: Ephemeris; piece: OrbitPiece } | undefined {
    if (this.records.length === 0) return undefined;
    const slot = Math.floor(timeGps / BROADCAST_PIECE_SECONDS);
    if (this.chosen.has(slot)) return this.chosen.get(slot);

    const startGps = slot * BROADCAST_PIECE_SECONDS;
    const endGps = startGps + BROADCAST_PIECE_SECONDS;
    const passed = countUpTo(this.referencesGps, (startGps + endGps) / 2);
    const nearby = this.records.slice(
      Math.max(0, passed - RECORDS_EACH_SIDE),
      passed + RECORDS_EACH_SIDE,
    );
    const record = chooseEphemeris(nearby, startGps, endGps);
    const nodesGps = NODE_OFFSETS_SECONDS.map((offset) => startGps + offset);
    const choice = record && {
      record,
      piece: fitPiece(startGps, endGps, nodesGps, broadcastPositionsM(record, nodesGps)),
    };
    this.chosen.set(slot, choice);
    return choice;
  }
}
