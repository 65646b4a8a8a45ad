import {
  ecefFromGeodetic,
  type Geodetic,
  type LookAngles,
  SPEED_OF_LIGHT_M_PER_S,
} from "@ionoscope/gnss";
import type { RunColumns } from "../slips/phase-run";
import type { SignalChoice } from "./choose-signals";
import { pickRows } from "./pick-rows";

/** Where one satellite was at each of its observations. */
export interface Sight extends LookAngles {
  timeGps: Float64Array;
  satelliteM: Float64Array;
}

function rangesM({ satelliteM }: Sight, rows: readonly number[], receiver: Geodetic): Float64Array {
  const [x, y, z] = ecefFromGeodetic(receiver);
  const ranges = new Float64Array(rows.length);
  for (let index = 0; index < rows.length; index++) {
    const dx = satelliteM[3 * rows[index]] - x;
    const dy = satelliteM[3 * rows[index] + 1] - y;
    const dz = satelliteM[3 * rows[index] + 2] - z;
    ranges[index] = Math.sqrt(dx * dx + dy * dy + dz * dz);
  }
  return ranges;
}

/** A flag may be on a sample that was left out; it then passes to the next. */
function lossOfLockAt(rows: readonly number[], { first, second }: SignalChoice): Float64Array {
  const lost = new Float64Array(rows.length);
  for (const flags of [first.phase.lossOfLock, second.phase.lossOfLock]) {
    for (let index = 1; flags && index < rows.length; index++) {
      for (let row = rows[index - 1] + 1; row <= rows[index]; row++) lost[index] ||= flags[row];
    }
  }
  return lost;
}

/** The linear combinations of the chosen codes and phases, at `rows`. */
export function combineSignals(
  choice: SignalChoice,
  rows: readonly number[],
  sight: Sight,
  receiver: Geodetic,
): RunColumns {
  const { first, second } = choice;
  const [f1, f2, c] = [first.frequencyHz, second.frequencyHz, SPEED_OF_LIGHT_M_PER_S];
  const count = rows.length;
  const timeGps = pickRows(sight.timeGps, rows);
  const rangeM = rangesM(sight, rows, receiver);
  const geometryFreeCodeM = new Float64Array(count);
  const geometryFreePhaseM = new Float64Array(count);
  const wideLaneCycles = new Float64Array(count);
  const ionosphereFreeM = new Float64Array(count);
  for (let index = 0; index < count; index++) {
    const p1 = first.codeM[rows[index]];
    const p2 = second.codeM[rows[index]];
    const l1 = first.phase.values[rows[index]];
    const l2 = second.phase.values[rows[index]];
    geometryFreeCodeM[index] = p2 - p1;
    geometryFreePhaseM[index] = (l1 * c) / f1 - (l2 * c) / f2;
    wideLaneCycles[index] = l1 - l2 - (((f1 * p1 + f2 * p2) / (f1 + f2)) * (f1 - f2)) / c;

    // The epoch is read off the receiver's clock. When that jumps by 1 ms, the satellite is seen
    // up to 0.8 m nearer or farther; the code shows by how much the clock is off.
    const before = Math.max(0, index - 1);
    const after = Math.min(count - 1, index + 1);
    const rateMPerS = (rangeM[after] - rangeM[before]) / (timeGps[after] - timeGps[before]);
    const trueRangeM = rangeM[index] - (rateMPerS * (p1 - rangeM[index])) / c;
    ionosphereFreeM[index] = (c * (f1 * l1 - f2 * l2)) / (f1 * f1 - f2 * f2) - trueRangeM;
  }
  return {
    timeGps,
    azimuthDeg: pickRows(sight.azimuthDeg, rows),
    elevationDeg: pickRows(sight.elevationDeg, rows),
    geometryFreeCodeM,
    geometryFreePhaseM,
    wideLaneCycles,
    ionosphereFreeM,
    lossOfLock: lossOfLockAt(rows, choice),
  };
}
