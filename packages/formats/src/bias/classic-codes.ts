import type { ObservationCode } from "@ionoscope/gnss";

/** What P1, P2, C1 and C2 stand for in the products that predate RINEX 3. */
export const CLASSIC_CODES: Record<
  string,
  Record<string, ObservationCode | undefined> | undefined
> = {
  G: { P1: "C1W", P2: "C2W", C1: "C1C", C2: "C2C" },
  R: { P1: "C1P", P2: "C2P", C1: "C1C", C2: "C2C" },
};
