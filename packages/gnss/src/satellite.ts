import { InputError } from "./input-error";

/** The constellations that are modelled. Files may also hold SBAS (S), NavIC (I) and others. */
export const GNSS_SYSTEMS = ["G", "R", "E", "C", "J"] as const;
export type GnssSystem = (typeof GNSS_SYSTEMS)[number];

export const SYSTEM_NAMES: Record<GnssSystem, string> = {
  G: "GPS",
  R: "GLONASS",
  E: "Galileo",
  C: "BeiDou",
  J: "QZSS",
};

/** As in RINEX 3: a system letter and two digits, `G07`. */
export type SatelliteId = string;

export function isGnssSystem(letter: string): letter is GnssSystem {
  return (GNSS_SYSTEMS as readonly string[]).includes(letter);
}

/** Undefined for a constellation that is not modelled. */
export function systemOf(satellite: SatelliteId): GnssSystem | undefined {
  const letter = satellite[0];
  return isGnssSystem(letter) ? letter : undefined;
}

export function satelliteId(systemLetter: string, number: number): SatelliteId {
  return systemLetter + String(number).padStart(2, "0");
}

/** Reads `G07`, `G7` or `g7`. */
export function parseSatellite(text: string): SatelliteId {
  const [, system, number] = /^([A-Z])(\d\d?)$/.exec(text.toUpperCase()) ?? [];
  if (system && isGnssSystem(system)) return satelliteId(system, Number(number));
  throw new InputError("BAD_VALUE", `"${text}" is not a satellite. Write them as G07 or C23.`);
}

export function countPerSystem(satellites: Iterable<SatelliteId>): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const satellite of [...new Set(satellites)].sort()) {
    counts[satellite[0]] = (counts[satellite[0]] ?? 0) + 1;
  }
  return counts;
}
