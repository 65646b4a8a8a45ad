import {
  GNSS_SYSTEMS,
  InputError,
  isGnssSystem,
  SECONDS_PER_DAY,
  SECONDS_PER_HOUR,
} from "@ionoscope/gnss";
import { DEFAULT_TRACK_SETTINGS } from "@ionoscope/ionosphere";
import type { NetworkSettings } from "./network-record";

export const DEFAULT_NETWORK_SETTINGS: NetworkSettings = {
  shellHeightKm: DEFAULT_TRACK_SETTINGS.shellHeightKm,
  maskDeg: DEFAULT_TRACK_SETTINGS.maskDeg,
  windowSeconds: 4 * SECONDS_PER_HOUR,
  systems: null,
};

function demand(condition: boolean, reason: string): void {
  if (!condition) throw new InputError("BAD_VALUE", reason);
}

/** Always in one order and one spelling, so that equal settings have equal JSON. */
export function changeSettings(
  base: NetworkSettings,
  changes: Partial<NetworkSettings> = {},
): NetworkSettings {
  const shellHeightKm = changes.shellHeightKm ?? base.shellHeightKm;
  const maskDeg = changes.maskDeg ?? base.maskDeg;
  const windowSeconds = changes.windowSeconds ?? base.windowSeconds;
  const systems = changes.systems === undefined ? base.systems : changes.systems;
  demand(shellHeightKm >= 100 && shellHeightKm <= 2000, "The shell height is 100 to 2000 km.");
  demand(maskDeg >= 0 && maskDeg <= 80, "The elevation mask is 0° to 80°.");
  demand(
    windowSeconds >= 900 && windowSeconds % 60 === 0 && SECONDS_PER_DAY % windowSeconds === 0,
    "A network's window is whole minutes, at least 15, and divides a day, as 1h, 2h, 4h and 24h do.",
  );
  demand(
    systems === null || (systems.length > 0 && systems.every(isGnssSystem)),
    `The systems are one or more of ${GNSS_SYSTEMS.join(", ")}.`,
  );
  return {
    shellHeightKm,
    maskDeg,
    windowSeconds,
    systems: systems && GNSS_SYSTEMS.filter((system) => systems.includes(system)),
  };
}
