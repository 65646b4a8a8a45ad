import {
  calendarFromSeconds,
  dayOfYear,
  formatGpsDate,
  type GpsSeconds,
  SYSTEM_NAMES,
} from "@ionoscope/gnss";
import type { DropReason, TrackQuality, TrackSettings } from "@ionoscope/ionosphere";

/** Names the day, and the files that would supply its orbits. */
export function noOrbitsReason(dayGps: GpsSeconds): string {
  const { year } = calendarFromSeconds(dayGps);
  const day = String(dayOfYear(dayGps)).padStart(3, "0");
  return (
    `There are no orbits for ${formatGpsDate(dayGps)} (day ${day}). Add that day's navigation file ` +
    `(the receiver's own, or BRDC00IGS_R_${year}${day}0000_01D_MN.rnx) or its SP3 file.`
  );
}

export function noPositionReason(code: string): string {
  return `The header has no position, and none could be solved from the pseudoranges. Give the position of ${code} in a station list (CSV).`;
}

function dropped(quality: readonly TrackQuality[], reason: DropReason): number {
  return quality.reduce((sum, { droppedSamples }) => sum + droppedSamples[reason], 0);
}

/** Why observations that have orbits gave no arc. */
export function noArcsReason(quality: readonly TrackQuality[], settings: TrackSettings): string {
  if (dropped(quality, "shortArc") > 0) {
    return `No satellite was tracked on two frequencies for ${settings.minimumArcSeconds / 60} minutes without a break, which levelling needs. Add the files before or after it.`;
  }
  if (dropped(quality, "missingSignal") > 0) {
    return "The observations are single-frequency, or lack code or phase. TEC needs both on two frequencies.";
  }
  if (dropped(quality, "noGlonassChannel") > 0) {
    return "The GLONASS frequency channels are unknown. Add a GLONASS navigation file.";
  }
  return `No satellite was above the ${settings.maskDeg}° mask.`;
}

/** Losses that the user can do something about. The rest is in the quality figures. */
export function lossWarnings(code: string, quality: readonly TrackQuality[]): string[] {
  return quality.flatMap(({ dayGps, system, droppedSamples, observedSamples, keptSamples }) => {
    const samples = (count: number): string =>
      `${code}, ${formatGpsDate(dayGps)}: ${count} of ${observedSamples} ${SYSTEM_NAMES[system]} samples are left out`;
    const { noOrbit, noGlonassChannel, missingSignal } = droppedSamples;
    const warnings: string[] = [];
    if (noOrbit === observedSamples)
      warnings.push(`${samples(noOrbit)}. ${noOrbitsReason(dayGps)}`);
    else if (noOrbit > 0)
      warnings.push(`${samples(noOrbit)}, as the orbit files lack their satellite or time.`);
    if (noGlonassChannel > 0) {
      warnings.push(
        `${samples(noGlonassChannel)}, as their frequency channel is unknown. Add a GLONASS navigation file.`,
      );
    }
    if (missingSignal > keptSamples) {
      warnings.push(`${samples(missingSignal)}, as they lack code or phase on two frequencies.`);
    }
    return warnings;
  });
}
