import { SPEED_OF_LIGHT_M_PER_S } from "@ionoscope/gnss";
import type { CycleSlip } from "../tracks/station-tracks";
import { phaseWitness, unexplainedJumps, type Witness, wideLaneWitness } from "./jumps";
import type { PhaseRun, RunColumns } from "./phase-run";
import { LOUDEST_OBJECTION, resolveSlip } from "./resolve-slip";

export interface RepairedRun {
  slips: CycleSlip[];
  /** The rows at which an arc starts, beginning with 0. */
  arcStarts: number[];
}

const LEAST_GEOMETRY_FREE_SIGMA_M = 0.003;
const LEAST_IONOSPHERE_FREE_SIGMA_M = 0.01;
/** Jumps below these are never looked into. The smallest slip, (1, 1), gives 0.054 and 0.107 m. */
const SMALLEST_GEOMETRY_FREE_JUMP_M = 0.025;
const SMALLEST_IONOSPHERE_FREE_JUMP_M = 0.08;
const SMALLEST_WIDE_LANE_JUMP_CYCLES = 1.2;
/** In a burst of slips the local noise is huge. Both phases jumping this far in 30 s is still one. */
const GROSS_JUMP_M = 0.2;
const GAP_STEPS = 1.5;
const SUSPECT_SIGMAS = 3.5;
/** Slips are rare, so in unbroken tracking one must fit clearly better than none. */
const LEAD_TO_BELIEVE = 6;
/** More than one combination's objection, so that a repair always rests on two. */
const LEAD_TO_REPAIR = LOUDEST_OBJECTION + 2;
/** What an arc needs to run on through a gap or a loss of lock. */
const LEAD_TO_CONTINUE = 9;
const LARGEST_MISFIT_TO_REPAIR = 14;

const isSuspect = ({ value, sigma }: Witness): boolean => Math.abs(value) > SUSPECT_SIGMAS * sigma;
/** Not the opposite of suspect: a witness that cannot tell is neither. */
const isQuiet = ({ value, sigma }: Witness): boolean => Math.abs(value) <= SUSPECT_SIGMAS * sigma;

/** Some receivers step the code by whole milliseconds and not the phase, or the reverse. */
function removeClockJumps({ columns: { wideLaneCycles }, firstHz, secondHz }: PhaseRun): void {
  const cyclesPerMs = (firstHz - secondHz) / 1000;
  let offsetCycles = 0;
  for (let row = 1; row < wideLaneCycles.length; row++) {
    const stepMs = (wideLaneCycles[row] - offsetCycles - wideLaneCycles[row - 1]) / cyclesPerMs;
    const wholeMs = Math.round(stepMs);
    if (Math.abs(stepMs - wholeMs) < 0.001) offsetCycles += wholeMs * cyclesPerMs;
    wideLaneCycles[row] -= offsetCycles;
  }
}

/** A first, cheap look: all but a few rows are plainly unbroken. */
function unevenRows(
  { timeGps, lossOfLock }: RunColumns,
  geometryFreeJumpsM: Float64Array,
  ionosphereFreeJumpsM: Float64Array,
  gapSeconds: number,
): number[] {
  const rows: number[] = [];
  for (let row = 1; row < timeGps.length; row++) {
    const isEven =
      lossOfLock[row] === 0 &&
      timeGps[row] - timeGps[row - 1] <= gapSeconds &&
      Math.abs(geometryFreeJumpsM[row]) <= SMALLEST_GEOMETRY_FREE_JUMP_M &&
      Math.abs(ionosphereFreeJumpsM[row]) <= SMALLEST_IONOSPHERE_FREE_JUMP_M;
    if (!isEven) rows.push(row);
  }
  return rows;
}

function shiftFrom(column: Float64Array, firstRow: number, change: number): void {
  for (let row = firstRow; row < column.length; row++) column[row] += change;
}

/** Finds a run's cycle slips, and takes those that are certain out of its geometry-free phase. */
export function repairSlips(run: PhaseRun, stepSeconds: number): RepairedRun {
  removeClockJumps(run);
  const { timeGps, geometryFreePhaseM, wideLaneCycles, lossOfLock } = run.columns;
  const count = timeGps.length;
  const geometryFreeJumpsM = unexplainedJumps(timeGps, geometryFreePhaseM);
  const ionosphereFreeJumpsM = unexplainedJumps(timeGps, run.columns.ionosphereFreeM);
  const stepsAt = (row: number): number => (timeGps[row] - timeGps[row - 1]) / stepSeconds;
  const geometryFreeAt = (row: number): Witness =>
    phaseWitness(geometryFreeJumpsM, row, stepsAt(row), LEAST_GEOMETRY_FREE_SIGMA_M);
  const ionosphereFreeAt = (row: number): Witness =>
    phaseWitness(ionosphereFreeJumpsM, row, stepsAt(row), LEAST_IONOSPHERE_FREE_SIGMA_M);
  const wasInterrupted = (row: number): boolean =>
    lossOfLock[row] === 1 || stepsAt(row) > GAP_STEPS;
  const isGross = (row: number): boolean => {
    const limitM = GROSS_JUMP_M * Math.max(1, (timeGps[row] - timeGps[row - 1]) / 30);
    return (
      Math.abs(geometryFreeJumpsM[row]) > limitM && Math.abs(ionosphereFreeJumpsM[row]) > limitM
    );
  };

  const suspects = unevenRows(
    run.columns,
    geometryFreeJumpsM,
    ionosphereFreeJumpsM,
    GAP_STEPS * stepSeconds,
  ).filter(
    (row) =>
      wasInterrupted(row) ||
      isGross(row) ||
      (Math.abs(geometryFreeJumpsM[row]) > SMALLEST_GEOMETRY_FREE_JUMP_M &&
        isSuspect(geometryFreeAt(row))) ||
      (Math.abs(ionosphereFreeJumpsM[row]) > SMALLEST_IONOSPHERE_FREE_JUMP_M &&
        isSuspect(ionosphereFreeAt(row))) ||
      // The wide lane is noisy, and only needed where the ionosphere-free phase cannot tell.
      (!(Math.abs(ionosphereFreeJumpsM[row]) < 4 * SMALLEST_IONOSPHERE_FREE_JUMP_M) &&
        Math.abs(wideLaneCycles[row] - wideLaneCycles[row - 1]) > SMALLEST_WIDE_LANE_JUMP_CYCLES &&
        isSuspect(wideLaneWitness(wideLaneCycles, row, 0, count))),
  );

  const result: RepairedRun = { slips: [], arcStarts: [0] };
  suspects.forEach((row, index) => {
    const arcStart = result.arcStarts[result.arcStarts.length - 1];
    const evidence = {
      geometryFreeM: geometryFreeAt(row),
      ionosphereFreeM: ionosphereFreeAt(row),
      wideLaneCycles: wideLaneWitness(wideLaneCycles, row, arcStart, suspects[index + 1] ?? count),
    };
    const { cycles, misfit, lead, leadOverNoSlip } = resolveSlip(
      evidence,
      run.firstHz,
      run.secondHz,
    );
    const slip = { satellite: run.satellite, timeGps: timeGps[row] };
    if (leadOverNoSlip <= (wasInterrupted(row) ? 0 : LEAD_TO_BELIEVE)) {
      // A real step of the ionosphere leaves the other two combinations alone.
      const bothPhasesJump =
        isGross(row) || (isSuspect(evidence.geometryFreeM) && !isQuiet(evidence.ionosphereFreeM));
      if (!bothPhasesJump && (!wasInterrupted(row) || lead >= LEAD_TO_CONTINUE)) return;
      if (bothPhasesJump || lossOfLock[row] === 1) result.slips.push(slip);
      result.arcStarts.push(row);
    } else if (lead >= LEAD_TO_REPAIR && misfit <= LARGEST_MISFIT_TO_REPAIR) {
      const slipM = SPEED_OF_LIGHT_M_PER_S * (cycles[0] / run.firstHz - cycles[1] / run.secondHz);
      shiftFrom(geometryFreePhaseM, row, -slipM);
      shiftFrom(wideLaneCycles, row, cycles[1] - cycles[0]);
      result.slips.push({ ...slip, repairedCycles: cycles });
    } else {
      result.slips.push(slip);
      result.arcStarts.push(row);
    }
  });
  return result;
}
