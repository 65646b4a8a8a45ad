import type { GlonassEphemeris } from "./ephemeris";

// PZ-90, as in the GLONASS interface control document.
const GM_M3_PER_S2 = 3.986004418e14;
const EQUATORIAL_RADIUS_M = 6_378_136;
const J2 = 1.08262575e-3;
const ROTATION_RAD_PER_S = 7.292115e-5;
const OBLATENESS_M5_PER_S2 = 1.5 * J2 * GM_M3_PER_S2 * EQUATORIAL_RADIUS_M ** 2;

/** Costs a few centimetres in a quarter of an hour, against metres of error in the message. */
const LONGEST_STEP_SECONDS = 150;
const STAGE_ADVANCE = [0.5, 0.5, 1, 0];
const STAGE_WEIGHT = [1 / 6, 1 / 3, 1 / 3, 1 / 6];

const trial = new Float64Array(6);
const slope = new Float64Array(6);
const change = new Float64Array(6);

/** One classical Runge-Kutta step of position and velocity in the rotating frame. */
function step(state: Float64Array, pullMPerS2: readonly number[], seconds: number): void {
  for (let i = 0; i < 6; i++) {
    trial[i] = state[i];
    change[i] = 0;
  }
  for (let stage = 0; stage < 4; stage++) {
    const x = trial[0];
    const y = trial[1];
    const z = trial[2];
    const r2 = x * x + y * y + z * z;
    const r3 = r2 * Math.sqrt(r2);
    const oblateness = OBLATENESS_M5_PER_S2 / (r2 * r3);
    const gravity = -GM_M3_PER_S2 / r3 - oblateness * (1 - (5 * z * z) / r2);
    const outward = gravity + ROTATION_RAD_PER_S * ROTATION_RAD_PER_S;
    slope[0] = trial[3];
    slope[1] = trial[4];
    slope[2] = trial[5];
    slope[3] = outward * x + 2 * ROTATION_RAD_PER_S * trial[4] + pullMPerS2[0];
    slope[4] = outward * y - 2 * ROTATION_RAD_PER_S * trial[3] + pullMPerS2[1];
    slope[5] = (gravity - 2 * oblateness) * z + pullMPerS2[2];
    for (let i = 0; i < 6; i++) {
      change[i] += STAGE_WEIGHT[stage] * seconds * slope[i];
      trial[i] = state[i] + STAGE_ADVANCE[stage] * seconds * slope[i];
    }
  }
  for (let i = 0; i < 6; i++) state[i] += change[i];
}

/** x, y, z at each time, integrating from the reference time to the first and then onward. */
export function glonassPositionsM(ephemeris: GlonassEphemeris, timesGps: number[]): number[] {
  const state = new Float64Array(6);
  state.set(ephemeris.positionM);
  state.set(ephemeris.velocityMPerS, 3);
  const positionsM: number[] = [];
  let atGps = ephemeris.referenceGps;
  for (const timeGps of timesGps) {
    const steps = Math.ceil(Math.abs(timeGps - atGps) / LONGEST_STEP_SECONDS);
    for (let i = 0; i < steps; i++) {
      step(state, ephemeris.accelerationMPerS2, (timeGps - atGps) / steps);
    }
    atGps = timeGps;
    positionsM.push(state[0], state[1], state[2]);
  }
  return positionsM;
}
