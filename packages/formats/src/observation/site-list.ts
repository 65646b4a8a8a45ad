import type { Observations, ReceiverDescription, SatelliteId } from "@ionoscope/gnss";
import { inTimeOrder } from "./in-time-order";
import type { MemoryBudget } from "./memory-budget";
import type { SatelliteRecord } from "./satellite-record";
import { SatelliteSeries } from "./satellite-series";

const SITE_OVERHEAD_BYTES = 4096;

interface Site {
  receiver: ReceiverDescription;
  series: Map<SatelliteId, SatelliteSeries>;
}

const placeOf = ({ markerName, positionM, moving }: ReceiverDescription): string =>
  JSON.stringify([markerName, positionM, moving]);

/** Keeps apart the samples of each place that a receiver occupies in the course of a file. */
export class SiteList {
  private readonly sites: Site[] = [];
  /** It joins the list with its first epoch. */
  private current: Site | undefined = undefined;
  private readonly recordsAtSite: SatelliteRecord[] = [];

  constructor(private readonly budget: MemoryBudget) {}

  moveTo(receiver: ReceiverDescription): void {
    const before = this.current?.receiver;
    if (this.current && before && placeOf(before) === placeOf(receiver)) {
      const glonassChannels = new Map([...before.glonassChannels, ...receiver.glonassChannels]);
      before.glonassChannels = glonassChannels;
      before.simulated ||= receiver.simulated;
      return;
    }
    this.current = { receiver: { ...receiver }, series: new Map() };
    for (const record of this.recordsAtSite.splice(0)) record.series = undefined;
  }

  noteEpoch(): void {
    if (!this.current || this.sites[this.sites.length - 1] === this.current) return;
    this.budget.reserve(SITE_OVERHEAD_BYTES);
    this.sites.push(this.current);
  }

  append(record: SatelliteRecord, timeGps: number): void {
    const series = record.series ?? this.addSeries(record);
    series.append(timeGps, record.layout, record.values, record.lostLock);
  }

  /** `slotOf` is given if the epochs did not come in order. */
  finish(slotOf?: (timeGps: number) => number): Observations[] {
    return this.sites.map(({ receiver, series }) => ({
      receiver,
      satellites: [...series.keys()].sort().flatMap((satellite) => {
        const samples = series.get(satellite)?.finish(satellite);
        if (!samples) return [];
        return slotOf ? inTimeOrder(samples, slotOf) : samples;
      }),
    }));
  }

  private addSeries(record: SatelliteRecord): SatelliteSeries {
    record.series = new SatelliteSeries(this.budget);
    this.current?.series.set(record.satellite, record.series);
    this.recordsAtSite.push(record);
    return record.series;
  }
}
