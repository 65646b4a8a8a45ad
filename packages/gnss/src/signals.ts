import type { GnssSystem } from "./satellite";

/** As in RINEX 3.04: type, band and tracking mode, `C1W`. */
export type ObservationCode = string;

export const SPEED_OF_LIGHT_M_PER_S = 299_792_458;
export const GPS_L1_HZ = 1575.42e6;

const BAND_MHZ: Record<GnssSystem, Record<string, number>> = {
  G: { 1: 1575.42, 2: 1227.6, 5: 1176.45 },
  R: { 1: 1602, 2: 1246, 3: 1202.025, 4: 1600.995, 6: 1248.06 },
  E: { 1: 1575.42, 5: 1176.45, 6: 1278.75, 7: 1207.14, 8: 1191.795 },
  C: { 1: 1575.42, 2: 1561.098, 5: 1176.45, 6: 1268.52, 7: 1207.14, 8: 1191.795 },
  J: { 1: 1575.42, 2: 1227.6, 5: 1176.45, 6: 1278.75 },
};
const GLONASS_CHANNEL_STEP_MHZ: Record<string, number> = { 1: 0.5625, 2: 0.4375 };

/** Undefined for an unknown band, and for GLONASS bands 1 and 2 without a channel. */
export function carrierHz(
  system: GnssSystem,
  band: string,
  glonassChannel?: number,
): number | undefined {
  const centreMhz: number | undefined = BAND_MHZ[system][band];
  if (centreMhz === undefined) return undefined;
  if (system !== "R" || !(band in GLONASS_CHANNEL_STEP_MHZ)) return centreMhz * 1e6;
  if (glonassChannel === undefined) return undefined;
  return (centreMhz + glonassChannel * GLONASS_CHANNEL_STEP_MHZ[band]) * 1e6;
}

/** First-order group delay, 40.3·TEC/f², of 1 TECU (1e16 electrons/m²). */
export function delayMPerTecu(frequencyHz: number): number {
  return 40.3e16 / frequencyHz ** 2;
}

/** How much later the second signal arrives than the first: 0.105046 for GPS L1 and L2. */
export function geometryFreeMPerTecu(firstHz: number, secondHz: number): number {
  return delayMPerTecu(secondHz) - delayMPerTecu(firstHz);
}

/** The slant TEC that 1 ns of differential code bias mimics: 2.8539 for GPS L1 and L2. */
export function tecuPerNs(firstHz: number, secondHz: number): number {
  return (SPEED_OF_LIGHT_M_PER_S * 1e-9) / geometryFreeMPerTecu(firstHz, secondHz);
}
