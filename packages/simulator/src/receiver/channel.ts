import {
  type GpsSeconds,
  type ObservableColumn,
  type ObservationCode,
  type SatelliteId,
  type SatelliteObservations,
  SECONDS_PER_HOUR,
  SPEED_OF_LIGHT_M_PER_S,
} from "@ionoscope/gnss";
import { RandomStream } from "../random-stream";
import type { SimulationSettings } from "../simulation-settings";
import { drawSlip, type InjectedSlip } from "./draw-slip";
import type { LineOfSight } from "./line-of-sight";
import { CODE_NOISE, lownessAt, MeasurementNoise, PHASE_NOISE } from "./measurement-noise";
import type { ClockReading } from "./receiver-clock";

const BANDS = [
  { code: "C1W", phase: "L1W", hz: 1575.42e6 },
  { code: "C2W", phase: "L2W", hz: 1227.6e6 },
];
export const SIMULATED_OBSERVABLES = BANDS.flatMap(({ code, phase }) => [code, phase]);

/** The first-order delay is this constant times TECU over frequency squared. */
const DELAY_M_HZ2_PER_TECU = 40.3e16;

class BandTracker {
  ambiguityCycles = 0;
  codesM: number[] = [];
  phasesCycles: number[] = [];
  lossOfLock: number[] = [];
  readonly delayMPerTecu: number;
  readonly cyclesPerM: number;
  readonly codeNoise: MeasurementNoise;
  readonly phaseNoise: MeasurementNoise;

  constructor(hz: number, random: RandomStream, intervalSeconds: number) {
    this.delayMPerTecu = DELAY_M_HZ2_PER_TECU / hz ** 2;
    this.cyclesPerM = hz / SPEED_OF_LIGHT_M_PER_S;
    this.codeNoise = new MeasurementNoise(CODE_NOISE, random, intervalSeconds);
    this.phaseNoise = new MeasurementNoise(PHASE_NOISE, random, intervalSeconds);
  }
}

/** The part of a receiver that follows one satellite, and keeps what it measures until asked. */
export class Channel {
  private readonly bands: BandTracker[];
  private readonly lockRandom: RandomStream;
  private readonly slipRandom: RandomStream;
  /** Clock products refer to the ionosphere-free code, so the bias divides as the ionosphere does. */
  private readonly biasTecu: number;
  private timesGps: number[] = [];
  private slips: InjectedSlip[] = [];
  private lastGps = Number.NEGATIVE_INFINITY;

  /** `biasNs` is P1 minus P2, the satellite's and the receiver's together. */
  constructor(
    station: string,
    private readonly satellite: SatelliteId,
    biasNs: number,
    private readonly settings: SimulationSettings,
  ) {
    const stream = (purpose: string): RandomStream =>
      new RandomStream(settings.seed, purpose, station, satellite, settings.span.startGps);
    const noiseRandom = stream("noise");
    this.lockRandom = stream("ambiguities");
    this.slipRandom = stream("slips");
    this.bands = BANDS.map(({ hz }) => new BandTracker(hz, noiseRandom, settings.intervalSeconds));
    const [first, second] = this.bands;
    this.biasTecu =
      (biasNs * 1e-9 * SPEED_OF_LIGHT_M_PER_S) / (first.delayMPerTecu - second.delayMPerTecu);
  }

  measure(timeGps: GpsSeconds, sight: LineOfSight, slantTecu: number, clock: ClockReading): void {
    const { noise, intervalSeconds } = this.settings;
    const lowness = lownessAt(sight.elevationDeg);
    const locked = timeGps - this.lastGps < 1.5 * intervalSeconds;
    const slip = locked ? this.maybeSlip(timeGps, sight.elevationDeg, lowness) : undefined;
    for (let i = 0; i < this.bands.length; i++) {
      const band = this.bands[i];
      if (!locked) band.ambiguityCycles = Math.round(this.lockRandom.uniform(-1e6, 1e6));
      if (slip) band.ambiguityCycles += slip.cycles[i];
      const codeM =
        sight.rangeM +
        SPEED_OF_LIGHT_M_PER_S * clock.codeSeconds +
        band.delayMPerTecu * (slantTecu + this.biasTecu) +
        (noise ? band.codeNoise.nextM(lowness) : 0);
      const phaseM =
        sight.rangeM +
        SPEED_OF_LIGHT_M_PER_S * clock.phaseSeconds -
        band.delayMPerTecu * slantTecu +
        (noise ? band.phaseNoise.nextM(lowness) : 0);
      band.codesM.push(codeM);
      band.phasesCycles.push(phaseM * band.cyclesPerM + band.ambiguityCycles);
      band.lossOfLock.push(slip?.flagged && slip.cycles[i] !== 0 ? 1 : 0);
    }
    this.timesGps.push(timeGps);
    this.lastGps = timeGps;
  }

  /** Hands over what was measured since the last call. Lock is kept. */
  drain(): { observations: SatelliteObservations; slips: InjectedSlip[] } {
    const observables = new Map<ObservationCode, ObservableColumn>();
    for (const [i, band] of this.bands.entries()) {
      observables.set(BANDS[i].code, { values: new Float64Array(band.codesM.splice(0)) });
      observables.set(BANDS[i].phase, {
        values: new Float64Array(band.phasesCycles.splice(0)),
        lossOfLock: new Uint8Array(band.lossOfLock.splice(0)),
      });
    }
    const timeGps = new Float64Array(this.timesGps.splice(0));
    return {
      observations: { satellite: this.satellite, timeGps, observables },
      slips: this.slips.splice(0),
    };
  }

  private maybeSlip(
    timeGps: GpsSeconds,
    elevationDeg: number,
    lowness: number,
  ): InjectedSlip | undefined {
    const { slipsPerHour, intervalSeconds } = this.settings;
    // Weak signals slip more. The factor averages about 1 over a pass.
    const perHour = slipsPerHour * (0.5 + 2 * lowness);
    if (this.slipRandom.uniform() >= (perHour * intervalSeconds) / SECONDS_PER_HOUR)
      return undefined;
    const slip = { satellite: this.satellite, timeGps, elevationDeg, ...drawSlip(this.slipRandom) };
    this.slips.push(slip);
    return slip;
  }
}
