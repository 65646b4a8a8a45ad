import type { StationTracks } from "../tracks/station-tracks";

const HALF_WINDOW_SECONDS = 150;
const RATE_SECONDS = 30;
/** A rate over a longer step than this has averaged the irregularities away. */
const LONGEST_STEP_SECONDS = 60;
const FEWEST_RATES = 5;
/** Epochs may be stamped some milliseconds off. */
const JITTER_SECONDS = 0.5;

/**
 * For each sample, the standard deviation of its arc's 30 s rates of slant TEC over the five minutes
 * around it. NaN where fewer than five rates are left, as in data sampled slower than once a minute.
 */
export function rotiTecuPerMin({ arcs, samples }: StationTracks): Float64Array {
  const { timeGps, stecTecu } = samples;
  const roti = new Float64Array(timeGps.length).fill(Number.NaN);
  for (const { firstRow, endRow } of arcs) {
    const middlesGps: number[] = [];
    const rates: number[] = [];
    for (let from = firstRow, row = firstRow + 1; row < endRow; row++) {
      const stepSeconds = timeGps[row] - timeGps[from];
      if (stepSeconds < RATE_SECONDS - JITTER_SECONDS) continue;
      if (stepSeconds <= LONGEST_STEP_SECONDS + JITTER_SECONDS) {
        middlesGps.push(timeGps[row] - stepSeconds / 2);
        rates.push((60 * (stecTecu[row] - stecTecu[from])) / stepSeconds);
      }
      from = row;
    }
    for (let row = firstRow, first = 0, end = 0; row < endRow; row++) {
      while (middlesGps[first] < timeGps[row] - HALF_WINDOW_SECONDS - JITTER_SECONDS) first++;
      while (middlesGps[end] < timeGps[row] + HALF_WINDOW_SECONDS - JITTER_SECONDS) end++;
      if (end - first >= FEWEST_RATES) roti[row] = standardDeviation(rates, first, end);
    }
  }
  return roti;
}

function standardDeviation(values: readonly number[], first: number, end: number): number {
  let sum = 0;
  for (let i = first; i < end; i++) sum += values[i];
  const mean = sum / (end - first);
  let squares = 0;
  for (let i = first; i < end; i++) squares += (values[i] - mean) ** 2;
  return Math.sqrt(squares / (end - first));
}
