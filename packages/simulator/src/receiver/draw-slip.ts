import type { GpsSeconds, SatelliteId } from "@ionoscope/gnss";
import type { RandomStream } from "../random-stream";

export interface InjectedSlip {
  satellite: SatelliteId;
  /** The first sample after the slip. */
  timeGps: GpsSeconds;
  elevationDeg: number;
  /** Added to the L1 and the L2 phase from that sample on. */
  cycles: readonly [first: number, second: number];
  /** The receiver noticed, and set the loss-of-lock flag. */
  flagged: boolean;
}

/** (1,1) leaves the wide lane unchanged; (9,7) and (77,60) hide from the geometry-free phase. */
const SMALL_SLIPS = [
  [1, 1],
  [9, 7],
  [1, 0],
  [0, 1],
  [77, 60],
] as const;
const LARGE_SHARE = 0.25;
const FLAGGED_SHARE = 0.3;

export function drawSlip(random: RandomStream): Pick<InjectedSlip, "cycles" | "flagged"> {
  const flagged = random.uniform() < FLAGGED_SHARE;
  if (random.uniform() < LARGE_SHARE) {
    const large = (): number => random.sign() * Math.round(10 ** random.uniform(1, 5));
    return { cycles: [large(), large()], flagged };
  }
  const [first, second] = SMALL_SLIPS[Math.floor(random.uniform(0, SMALL_SLIPS.length))];
  return { cycles: random.sign() > 0 ? [first, second] : [0 - first, 0 - second], flagged };
}
