import type { SatelliteId } from "@ionoscope/gnss";
import type { RecordLayout } from "./record-layout";
import type { SatelliteSeries } from "./satellite-series";

export interface SystemState {
  letter: string;
  layout: RecordLayout;
  /** Counts the thinned-out epochs that had any satellite of this constellation. */
  thinnedEpochs: number;
  lastEpochNumber: number;
}

/** One satellite's line in the epoch being read, and what must be remembered between its lines. */
export class SatelliteRecord {
  layout: RecordLayout;
  /** By column; NaN where missing. In a thinned-out epoch, only whether phase is NaN counts. */
  values: Float64Array;
  /** By column: lock was lost since the last sample that was kept. */
  lostLock: Uint8Array;
  /** It has had a value in an epoch that counted. */
  seen = false;
  /** It has a value in this epoch. Only looked for until the satellite and the epoch are known to. */
  hasValue = false;
  epochNumber = -1;
  thinnedEpochs = -1;
  powerFailures = 0;
  series: SatelliteSeries | undefined = undefined;

  constructor(
    readonly satellite: SatelliteId,
    readonly system: SystemState,
  ) {
    this.layout = system.layout;
    this.values = new Float64Array(this.layout.codes.length);
    this.lostLock = new Uint8Array(this.layout.codes.length);
  }

  followLayout(): void {
    const { layout, lostLock } = this;
    this.layout = this.system.layout;
    this.values = new Float64Array(this.layout.codes.length);
    this.lostLock = Uint8Array.from(
      this.layout.codes,
      (code) => lostLock[layout.codes.indexOf(code)] ?? 0,
    );
  }
}
