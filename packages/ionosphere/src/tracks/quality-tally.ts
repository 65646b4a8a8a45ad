import {
  GNSS_SYSTEMS,
  type GnssSystem,
  type GpsSeconds,
  SECONDS_PER_DAY,
  startOfDay,
} from "@ionoscope/gnss";
import { rowAt } from "./epochs";
import { type Arc, DROP_REASONS, type DropReason, type TrackQuality } from "./station-tracks";

/** Accounts for every sample while tracks are built, by day and constellation. */
export class QualityTally {
  private readonly entries = new Map<number, TrackQuality>();

  entry(system: GnssSystem, timeGps: GpsSeconds): TrackQuality {
    const key = Math.floor(timeGps / SECONDS_PER_DAY) * 8 + GNSS_SYSTEMS.indexOf(system);
    let entry = this.entries.get(key);
    if (!entry) {
      const noDrops = Object.fromEntries(DROP_REASONS.map((reason) => [reason, 0]));
      entry = {
        dayGps: startOfDay(timeGps),
        system,
        observedSamples: 0,
        keptSamples: 0,
        droppedSamples: noDrops as Record<DropReason, number>,
        completeness: 0,
        arcs: 0,
        shortArcs: 0,
        slipsFound: 0,
        slipsRepaired: 0,
        levellingScatterTecu: null,
        codes: [],
      };
      this.entries.set(key, entry);
    }
    return entry;
  }

  drop(system: GnssSystem, timeGps: GpsSeconds, reason: DropReason): void {
    const entry = this.entry(system, timeGps);
    entry.observedSamples++;
    entry.droppedSamples[reason]++;
  }

  /** An arc across midnight counts on both days. */
  keep(
    system: GnssSystem,
    arc: Pick<Arc, "codes" | "levellingScatterTecu">,
    timesGps: Float64Array,
  ): void {
    for (let row = 0; row < timesGps.length; ) {
      const entry = this.entry(system, timesGps[row]);
      const firstRow = row;
      row = rowAt(timesGps, entry.dayGps + SECONDS_PER_DAY);
      entry.observedSamples += row - firstRow;
      entry.keptSamples += row - firstRow;
      const squares = entry.arcs * (entry.levellingScatterTecu ?? 0) ** 2;
      entry.arcs++;
      entry.levellingScatterTecu = Math.sqrt(
        (squares + arc.levellingScatterTecu ** 2) / entry.arcs,
      );
      if (!entry.codes.includes(arc.codes)) entry.codes = [...entry.codes, arc.codes].sort();
    }
  }

  /** By day, then by constellation. */
  list(): TrackQuality[] {
    return [...this.entries].sort(([a], [b]) => a - b).map(([, entry]) => entry);
  }
}
