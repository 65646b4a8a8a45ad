import {
  type GpsSeconds,
  type LatLon,
  MEAN_EARTH_RADIUS_KM,
  SECONDS_PER_DAY,
  SECONDS_PER_HOUR,
} from "@ionoscope/gnss";
import { RandomStream } from "../random-stream";
import { dot, headingAt, type Vector } from "../vector";

type Range = readonly [low: number, high: number];

interface WaveFamily {
  count: number;
  /** As a share of the F region's content. */
  amplitude: number;
  wavelengthKm: Range;
  periodMinutes: Range;
  /** Direction of travel in the northern hemisphere; mirrored in the southern. */
  azimuthDeg: Range;
  /** The local hour at which it is strongest. Without one it is steady. */
  peakHour?: number;
}

const FAMILIES: readonly WaveFamily[] = [
  // What makes one day differ from the next.
  {
    count: 3,
    amplitude: 0.04,
    wavelengthKm: [5000, 12_000],
    periodMinutes: [400, 2400],
    azimuthDeg: [0, 360],
  },
  // Large-scale travelling disturbances, from the auroral zone towards the equator.
  {
    count: 2,
    amplitude: 0.02,
    wavelengthKm: [1200, 2800],
    periodMinutes: [60, 150],
    azimuthDeg: [160, 200],
  },
  // Medium-scale ones: south-east by day, south-west and stronger by night.
  {
    count: 3,
    amplitude: 0.012,
    wavelengthKm: [180, 450],
    periodMinutes: [18, 45],
    azimuthDeg: [110, 170],
    peakHour: 12,
  },
  {
    count: 3,
    amplitude: 0.035,
    wavelengthKm: [150, 350],
    periodMinutes: [25, 55],
    azimuthDeg: [205, 250],
    peakHour: 22,
  },
];

/** A plane wave through the Earth, whose fronts cross the network as drawn. */
export interface Wave {
  wavelengthKm: number;
  direction: Vector;
  amplitude: number;
  periodSeconds: number;
  phaseRad: number;
  peakSecondOfDay?: number;
}

export function drawWaves(seed: number, centre: LatLon, strength: number): Wave[] {
  const random = new RandomStream(seed, "waves");
  return FAMILIES.flatMap((family) =>
    Array.from({ length: family.count }, () => {
      const azimuthDeg = random.uniform(...family.azimuthDeg);
      return {
        wavelengthKm: random.uniform(...family.wavelengthKm),
        direction: headingAt(centre, centre.latitudeDeg < 0 ? 180 - azimuthDeg : azimuthDeg),
        amplitude: strength * family.amplitude * random.uniform(0.6, 1.4),
        periodSeconds: 60 * random.uniform(...family.periodMinutes),
        phaseRad: random.uniform(0, 2 * Math.PI),
        peakSecondOfDay:
          family.peakHour === undefined
            ? undefined
            : (family.peakHour + random.uniform(-1.5, 1.5) - centre.longitudeDeg / 15) *
              SECONDS_PER_HOUR,
      };
    }),
  );
}

/** The factor by which the waves multiply the content above a place, at one moment. */
export function waveFactorAt(waves: readonly Wave[], timeGps: GpsSeconds): (up: Vector) => number {
  const frozen = waves.map((wave) => ({
    direction: wave.direction,
    waveNumber: (2 * Math.PI * MEAN_EARTH_RADIUS_KM) / wave.wavelengthKm,
    amplitude: wave.amplitude * dailyEnvelope(wave, timeGps),
    phaseRad: wave.phaseRad - 2 * Math.PI * ((timeGps / wave.periodSeconds) % 1),
  }));
  return (up) => {
    let sum = 0;
    for (const { direction, waveNumber, amplitude, phaseRad } of frozen) {
      sum += amplitude * Math.sin(waveNumber * dot(direction, up) + phaseRad);
    }
    return Math.exp(sum);
  };
}

function dailyEnvelope({ peakSecondOfDay }: Wave, timeGps: GpsSeconds): number {
  if (peakSecondOfDay === undefined) return 1;
  const days = ((timeGps - peakSecondOfDay) / SECONDS_PER_DAY) % 1;
  return 0.15 + 0.85 * Math.exp(3 * (Math.cos(2 * Math.PI * days) - 1));
}
