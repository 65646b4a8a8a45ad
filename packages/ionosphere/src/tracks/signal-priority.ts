import type { GnssSystem, ObservationCode } from "@ionoscope/gnss";

interface SignalPriority {
  /** Best first: what every satellite sends, and the widest spacing of frequencies. */
  bandPairs: readonly string[];
  /** By band, best first: the tracking modes that bias products refer to. */
  modes: Record<string, string>;
}

export const SIGNAL_PRIORITY: Record<GnssSystem, SignalPriority> = {
  G: { bandPairs: ["12", "15"], modes: { 1: "WPYCLXSN", 2: "WPYDLXSCN", 5: "QXI" } },
  R: { bandPairs: ["12", "13"], modes: { 1: "PC", 2: "PC", 3: "QXI" } },
  E: { bandPairs: ["15", "17", "18"], modes: { 1: "CXBZA", 5: "QXI", 7: "QXI", 8: "QXI" } },
  C: {
    bandPairs: ["26", "27", "15", "25", "16"],
    modes: { 1: "PXD", 2: "IXQ", 5: "PXD", 6: "IXQ", 7: "IXQDPZ" },
  },
  J: { bandPairs: ["12", "15"], modes: { 1: "CLXSE", 2: "LXS", 5: "QXIPDZ" } },
};

/** The codes (`C`) or phases (`L`) of one band among `offered`, best first. */
export function rankedObservables(
  system: GnssSystem,
  type: "C" | "L",
  band: string,
  offered: readonly ObservationCode[],
): ObservationCode[] {
  return [...(SIGNAL_PRIORITY[system].modes[band] ?? "")]
    .map((mode) => type + band + mode)
    .filter((code) => offered.includes(code));
}

/** The observables that could be chosen for an arc; a reader may skip the others. */
export function usableObservables(
  system: GnssSystem,
  offered: readonly ObservationCode[],
): ObservationCode[] {
  const { modes } = SIGNAL_PRIORITY[system];
  return offered.filter((code) => "CL".includes(code[0]) && modes[code[1]]?.includes(code[2]));
}
