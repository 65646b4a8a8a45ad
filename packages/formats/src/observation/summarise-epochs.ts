import type { ObservationSummary } from "./observation-file";

type EpochSummary = Omit<ObservationSummary, "satellites" | "observables"> & { ascending: boolean };

/** `epochsGps` is in the order of the file, and not empty. */
export function summariseEpochs(epochsGps: number[], statedSeconds?: number): EpochSummary {
  const ascending = epochsGps.every((timeGps, i) => i === 0 || timeGps > epochsGps[i - 1]);
  const sorted = ascending ? epochsGps : new Float64Array(epochsGps).sort();
  const steps = new Float64Array(sorted.length);
  let stepCount = 0;
  for (let i = 1; i < sorted.length; i++) {
    if (sorted[i] > sorted[i - 1]) steps[stepCount++] = sorted[i] - sorted[i - 1];
  }
  const medianSeconds = steps.subarray(0, stepCount).sort()[(stepCount - 1) >> 1];
  return {
    ascending,
    epochs: stepCount + 1,
    firstEpochGps: sorted[0],
    lastEpochGps: sorted[sorted.length - 1],
    intervalSeconds: stepCount > 0 ? Math.round(medianSeconds * 1000) / 1000 : statedSeconds,
  };
}
