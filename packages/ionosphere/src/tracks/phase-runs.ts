import {
  type Geodetic,
  type GnssSystem,
  lookAngles,
  type OrbitSource,
  type SatelliteObservations,
} from "@ionoscope/gnss";
import type { PhaseRun } from "../slips/phase-run";
import { chooseSignals } from "./choose-signals";
import { combineSignals, type Sight } from "./combine-signals";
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

function rowsAboveMask(
  system: GnssSystem,
  { timeGps, elevationDeg }: Sight,
  maskDeg: number,
  tally: QualityTally,
): number[] {
  const rows: number[] = [];
  for (let row = 0; row < timeGps.length; row++) {
    if (elevationDeg[row] >= maskDeg) rows.push(row);
    else
      tally.drop(system, timeGps[row], Number.isNaN(elevationDeg[row]) ? "noOrbit" : "belowMask");
  }
  return rows;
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
  const visibleRows = rowsAboveMask(system, sight, settings.maskDeg, tally);
  if (system === "R" && glonassChannel === undefined) {
    for (const row of visibleRows) tally.drop(system, timeGps[row], "noGlonassChannel");
    return [];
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
          columns: combineSignals(choice, rows, sight, receiver),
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
  if (taken.length === rows.length) return [];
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
