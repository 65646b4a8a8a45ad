import type { GpsSeconds } from "@ionoscope/gnss";
import type { MemoryBudget } from "./memory-budget";
import type { ObservationSummary } from "./observation-file";

/** The time of every epoch, kept or not, in the order of the file. */
export class EpochTimes {
  count = 0;
  isAscending = true;
  private timesGps = new Float64Array(4096);

  constructor(private readonly budget: MemoryBudget) {}

  get firstGps(): GpsSeconds | undefined {
    return this.count > 0 ? this.timesGps[0] : undefined;
  }

  /** False if it is not later than the one before. */
  add(timeGps: GpsSeconds): boolean {
    if (this.count === this.timesGps.length) {
      // As much again for the larger array, and twice that for the steps in the summary.
      this.budget.reserve(3 * this.timesGps.byteLength);
      const larger = new Float64Array(2 * this.count);
      larger.set(this.timesGps);
      this.timesGps = larger;
    }
    const isLater = this.count === 0 || timeGps > this.timesGps[this.count - 1];
    this.isAscending &&= isLater;
    this.timesGps[this.count++] = timeGps;
    return isLater;
  }

  summarise(statedSeconds?: number): Omit<ObservationSummary, "satellites" | "observables"> {
    const sorted = this.timesGps.subarray(0, this.count).sort();
    const steps = new Float64Array(this.count);
    let stepCount = 0;
    for (let i = 1; i < this.count; i++) {
      if (sorted[i] > sorted[i - 1]) steps[stepCount++] = sorted[i] - sorted[i - 1];
    }
    const medianSeconds = steps.subarray(0, stepCount).sort()[(stepCount - 1) >> 1];
    return {
      epochs: stepCount + 1,
      firstEpochGps: sorted[0],
      lastEpochGps: sorted[this.count - 1],
      intervalSeconds: stepCount > 0 ? Math.round(medianSeconds * 1000) / 1000 : statedSeconds,
    };
  }
}
