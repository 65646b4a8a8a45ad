import {
  ecefFromGeodetic,
  type Geodetic,
  type GnssSystem,
  type LookAngles,
  lookAngles,
  type OrbitSource,
  type SatelliteObservations,
  SPEED_OF_LIGHT_M_PER_S,
} from "@ionoscope/gnss";
import type { PhaseRun, RunColumns } from "../slips/phase-run";
import { chooseSignals, type SignalChoice } from "./choose-signals";
import type { QualityTally } from "./quality-tally";
import type { TrackSettings } from "./station-tracks";

export interface RunContext {
  receiver: Geodetic;
  orbits: OrbitSource;
  settings: TrackSettings;
  /** A longer gap always ends an arc. */
  longestGapSeconds: number;
  tally: QualityTally;
}

interface Sight extends LookAngles {
  timeGps: Float64Array;
  satelliteM: Float64Array;
}

function splitAtGaps(rows: number[], timeGps: Float64Array, gapSeconds: number): number[][] {
  const parts: number[][] = [];
  let start = 0;
  for (let index = 1; index <= rows.length; index++) {
    if (index < rows.length && timeGps[rows[index]] - timeGps[rows[index - 1]] <= gapSeconds)
      continue;
    parts.push(rows.slice(start, index));
    start = index;
  }
  return parts;
}

function combine(
  choice: SignalChoice,
  rows: number[],
  sight: Sight,
  receiver: Geodetic,
): RunColumns {
  const { first, second } = choice;
  const [f1, f2] = [first.frequencyHz, second.frequencyHz];
  const [x, y, z] = ecefFromGeodetic(receiver);
  const column = (): Float64Array => new Float64Array(rows.length);
  const columns: RunColumns = {
    timeGps: column(),
    azimuthDeg: column(),
    elevationDeg: column(),
    geometryFreeCodeM: column(),
    geometryFreePhaseM: column(),
    wideLaneCycles: column(),
    ionosphereFreeM: column(),
    lossOfLock: column(),
  };
  const c = SPEED_OF_LIGHT_M_PER_S;
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    const l1 = first.phase.values[row];
    const l2 = second.phase.values[row];
    const narrowLaneCodeM = (f1 * first.codeM[row] + f2 * second.codeM[row]) / (f1 + f2);
    const dx = sight.satelliteM[3 * row] - x;
    const dy = sight.satelliteM[3 * row + 1] - y;
    const dz = sight.satelliteM[3 * row + 2] - z;
    columns.timeGps[index] = sight.timeGps[row];
    columns.azimuthDeg[index] = sight.azimuthDeg[row];
    columns.elevationDeg[index] = sight.elevationDeg[row];
    columns.geometryFreeCodeM[index] = second.codeM[row] - first.codeM[row];
    columns.geometryFreePhaseM[index] = (l1 * c) / f1 - (l2 * c) / f2;
    columns.wideLaneCycles[index] = l1 - l2 - (narrowLaneCodeM * (f1 - f2)) / c;
    columns.ionosphereFreeM[index] =
      (c * (f1 * l1 - f2 * l2)) / (f1 * f1 - f2 * f2) - Math.sqrt(dx * dx + dy * dy + dz * dz);
    // The flag may be on a sample that was left out.
    for (let since = index === 0 ? row + 1 : rows[index - 1] + 1; since <= row; since++) {
      if (first.phase.lossOfLock?.[since] || second.phase.lossOfLock?.[since]) {
        columns.lossOfLock[index] = 1;
      }
    }
  }
  return columns;
}

/** Cuts one satellite's observations above the mask into runs, and counts what is left out. */
export function phaseRuns(
  system: GnssSystem,
  observed: SatelliteObservations,
  glonassChannel: number | undefined,
  { receiver, orbits, settings, longestGapSeconds, tally }: RunContext,
): PhaseRun[] {
  const { satellite, timeGps } = observed;
  const satelliteM = orbits.positionsM(satellite, timeGps);
  const sight: Sight = { timeGps, satelliteM, ...lookAngles(receiver, satelliteM) };
  const lacksChannel = system === "R" && glonassChannel === undefined;
  const visibleRows: number[] = [];
  for (let row = 0; row < timeGps.length; row++) {
    const elevationDeg = sight.elevationDeg[row];
    if (Number.isNaN(elevationDeg)) tally.drop(system, timeGps[row], "noOrbit");
    else if (elevationDeg < settings.maskDeg) tally.drop(system, timeGps[row], "belowMask");
    else if (lacksChannel) tally.drop(system, timeGps[row], "noGlonassChannel");
    else visibleRows.push(row);
  }

  const runs: PhaseRun[] = [];
  const passes = splitAtGaps(visibleRows, timeGps, longestGapSeconds);
  for (const pass of passes) {
    const choice = chooseSignals(system, observed, pass, glonassChannel);
    const chosenRows = choice?.rows ?? [];
    if (choice) {
      for (const rows of splitAtGaps(chosenRows, timeGps, longestGapSeconds)) {
        runs.push({
          satellite,
          codes: `${choice.first.code}-${choice.second.code}`,
          firstHz: choice.first.frequencyHz,
          secondHz: choice.second.frequencyHz,
          glonassChannel,
          columns: combine(choice, rows, sight, receiver),
        });
      }
    }
    // A long stretch without the chosen signals may have others, and becomes a pass of its own.
    for (const stretch of stretchesWithout(pass, chosenRows)) {
      const seconds = timeGps[stretch[stretch.length - 1]] - timeGps[stretch[0]];
      if (choice && seconds >= Math.max(settings.minimumArcSeconds, longestGapSeconds)) {
        passes.push(stretch);
      } else for (const row of stretch) tally.drop(system, timeGps[row], "missingSignal");
    }
  }
  return runs.sort((a, b) => a.columns.timeGps[0] - b.columns.timeGps[0]);
}

/** The unbroken stretches of `rows` that are not in its subsequence `taken`. */
function stretchesWithout(rows: number[], taken: number[]): number[][] {
  const stretches: number[][] = [];
  let nextTaken = 0;
  let start = 0;
  for (let index = 0; index <= rows.length; index++) {
    if (index < rows.length && rows[index] !== taken[nextTaken]) continue;
    if (index > start) stretches.push(rows.slice(start, index));
    start = index + 1;
    nextTaken++;
  }
  return stretches;
}
