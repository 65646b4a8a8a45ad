import type { GpsSeconds } from "@ionoscope/gnss";
import type { RandomStream } from "../random-stream";

/** Which observables show the steps of a clock that is reset by 1 ms at a time. */
export type ClockJumps = "code" | "codeAndPhase";

/** The receiver's clock minus GPS time, as each kind of observable sees it. */
export interface ClockReading {
  codeSeconds: number;
  phaseSeconds: number;
}

const JUMP_SECONDS = 1e-3;

/** Steered to within a microsecond, or with `jumps` left to drift by 1 ms in about an hour. */
export function receiverClock(
  random: RandomStream,
  startGps: GpsSeconds,
  jumps: ClockJumps | undefined,
): (timeGps: GpsSeconds) => ClockReading {
  const offsetSeconds = random.uniform(-5e-7, 5e-7);
  const drift = (random.sign() * JUMP_SECONDS) / random.uniform(2400, 4800);
  return (timeGps) => {
    const steeredSeconds = offsetSeconds + 2e-8 * Math.sin(timeGps / 900);
    if (!jumps) return { codeSeconds: steeredSeconds, phaseSeconds: steeredSeconds };
    const freeSeconds = steeredSeconds + drift * (timeGps - startGps);
    const codeSeconds = freeSeconds - JUMP_SECONDS * Math.round(freeSeconds / JUMP_SECONDS);
    return { codeSeconds, phaseSeconds: jumps === "code" ? freeSeconds : codeSeconds };
  };
}
