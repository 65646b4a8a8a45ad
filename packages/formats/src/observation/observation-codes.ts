import type { ObservationCode } from "@ionoscope/gnss";

/**
 * RINEX 2 does not say how a signal was tracked; these are what geodetic receivers do.
 * The letters A to D in place of a band are from versions 2.12 and 2.20.
 */
const RINEX_2_CODES: Record<string, string> = {
  G: "C1:C1C P1:C1W L1:L1C C2:C2X P2:C2W L2:L2W C5:C5X L5:L5X CA:C1C LA:L1C CB:C1X LB:L1X CC:C2X LC:L2X",
  R: "C1:C1C P1:C1P L1:L1C C2:C2C P2:C2P L2:L2P C3:C3X L3:L3X CA:C1C LA:L1C CD:C2C LD:L2C",
  E: "C1:C1X L1:L1X C5:C5X L5:L5X C6:C6X L6:L6X C7:C7X L7:L7X C8:C8X L8:L8X",
  C: "C1:C2I L1:L2I C2:C2I L2:L2I C5:C5X L5:L5X C6:C6I L6:L6I C7:C7I L7:L7I C8:C8X L8:L8X",
  J: "C1:C1C L1:L1C C2:C2X L2:L2X C5:C5X L5:L5X C6:C6X L6:L6X CA:C1C LA:L1C CB:C1X LB:L1X CC:C2X LC:L2X",
  S: "C1:C1C L1:L1C C5:C5X L5:L5X",
  I: "C5:C5A L5:L5A C9:C9A L9:L9A",
};

function fromRinex2(system: string, type: string, types: string[]): ObservationCode | undefined {
  // Where the C/A phase has its own column, L1 is the phase of the P code.
  if (type === "L1" && types.includes("LA") && "GR".includes(system)) {
    return system === "G" ? "L1W" : "L1P";
  }
  const pairs = RINEX_2_CODES[system]?.split(" ");
  return pairs?.find((pair) => pair.startsWith(`${type}:`))?.slice(3);
}

/** RINEX 3.02 calls BeiDou's B1I band 1. From 3.04 that is B1C, which has no I or Q channel. */
function isBeidouB1InBand1(type: string, types: string[], version: number): boolean {
  if (type[1] !== "1") return false;
  if (type[2] === "I" || type[2] === "Q") return true;
  return version < 3.04 && type[2] === "X" && !types.some((other) => other[1] === "2");
}

/** The RINEX 3.04 name of each of a header's types; undefined for all but code and phase. */
export function observationCodes(
  system: string,
  types: string[],
  version: number,
): (ObservationCode | undefined)[] {
  return types.map((type) => {
    if (type.length === 2) return fromRinex2(system, type, types);
    if (!/^[CL]\d[A-Z]$/.test(type)) return undefined;
    const isB1 = system === "C" && isBeidouB1InBand1(type, types, version);
    return isB1 ? `${type[0]}2${type[2]}` : type;
  });
}
