import {
  InputError,
  type PreciseOrbitTable,
  type SatelliteId,
  type TabulatedOrbit,
} from "@ionoscope/gnss";
import { formatBytes } from "../limits";

/** x, y, z and the clock. */
const RECORD_VALUES = 4;
const RECORD_BYTES = RECORD_VALUES * Float64Array.BYTES_PER_ELEMENT;

/** Grows with the records themselves: a header's counts are never trusted with memory. */
export class OrbitTableBuilder {
  readonly epochsGps: number[] = [];
  private readonly records = new Map<SatelliteId, Float64Array>();

  constructor(
    private readonly name: string,
    private readonly limitBytes: number,
  ) {}

  addEpoch(timeGps: number): void {
    this.epochsGps.push(timeGps);
    this.checkSize();
  }

  /** To the latest epoch. */
  addRecord(satellite: SatelliteId, xM: number, yM: number, zM: number, clockS: number): void {
    const at = (this.epochsGps.length - 1) * RECORD_VALUES;
    let values = this.records.get(satellite);
    if (!values || at >= values.length) {
      const grown = new Float64Array(Math.max(128 * RECORD_VALUES, Math.ceil(1.5 * at)) & ~3);
      grown.fill(Number.NaN).set(values ?? []);
      values = grown;
      this.records.set(satellite, values);
      this.checkSize();
    }
    values[at] = xM;
    values[at + 1] = yM;
    values[at + 2] = zM;
    values[at + 3] = clockS;
  }

  /** Sorted by time; of a repeated epoch the first stays. */
  build(statedIntervalSeconds: number): PreciseOrbitTable {
    const times = this.epochsGps;
    const order = times
      .map((_, epoch) => epoch)
      .sort((a, b) => times[a] - times[b])
      .filter((epoch, i, sorted) => i === 0 || times[epoch] > times[sorted[i - 1]]);
    const epochsGps = Float64Array.from(order, (epoch) => times[epoch]);

    const satellites = new Map<SatelliteId, TabulatedOrbit>();
    for (const [satellite, values] of this.records) {
      const positionsM = new Float64Array(3 * order.length).fill(Number.NaN);
      const clockOffsetsSeconds = new Float64Array(order.length).fill(Number.NaN);
      for (let i = 0; i < order.length; i++) {
        const at = order[i] * RECORD_VALUES;
        if (at >= values.length) continue;
        positionsM[3 * i] = values[at];
        positionsM[3 * i + 1] = values[at + 1];
        positionsM[3 * i + 2] = values[at + 2];
        clockOffsetsSeconds[i] = values[at + 3];
      }
      satellites.set(satellite, { positionsM, clockOffsetsSeconds });
      this.records.delete(satellite);
    }
    return { epochsGps, intervalSeconds: intervalOf(epochsGps, statedIntervalSeconds), satellites };
  }

  private checkSize(): void {
    // Half of the limit, since the columns are copied once more when the table is built.
    const bytes = this.epochsGps.length * (this.records.size + 1) * RECORD_BYTES;
    if (bytes <= this.limitBytes / 2) return;
    throw new InputError(
      "LIMIT_EXCEEDED",
      `Its epochs and satellites make a table of over ${formatBytes(this.limitBytes / 2)}. Split the file by day.`,
      { file: this.name },
    );
  }
}

/** The usual spacing, since tools that thin a file often leave its header as it was. */
function intervalOf(epochsGps: Float64Array, statedSeconds: number): number {
  const steps = epochsGps.subarray(1).map((timeGps, i) => timeGps - epochsGps[i]);
  if (steps.length < 2 && statedSeconds > 0) return statedSeconds;
  return steps.sort()[(steps.length - 1) >> 1] ?? 0;
}
