import {
  type CodeBias,
  type PreciseOrbitTable,
  SECONDS_PER_DAY,
  startOfDay,
  type TecMaps,
  type TimeWindow,
} from "@ionoscope/gnss";
import {
  type SimulatedObservations,
  type SimulatedReceiver,
  simulatedReceiver,
} from "./receiver/simulated-receiver";
import { HARBIN_SETTINGS, type SimulationSettings } from "./simulation-settings";
import { simulatedSatellites } from "./sky/simulated-satellite";
import { tabulateOrbits } from "./sky/tabulate-orbits";
import { GLOBAL_MAP_RESOLUTION_KM, globalMaps } from "./truth/global-maps";
import { drawReceiverBias, drawSatelliteBiases } from "./truth/hardware-biases";
import {
  type Ionosphere,
  thinShellIonosphere,
  type VtecFunction,
  verticalTecuThrough,
} from "./truth/ionosphere";
import { layeredIonosphere } from "./truth/layered-ionosphere";
import { drawWaves, type Wave } from "./truth/travelling-waves";
import { upAt } from "./vector";

/** A network whose truth is known. Nothing is computed until it is asked for. */
export interface Simulation {
  settings: SimulationSettings;
  /** The true C1W-C2W bias of every satellite and every receiver. */
  biases: CodeBias[];
  /** The truth: all electrons above a place, the plasmasphere's included. */
  verticalTecu: VtecFunction;
  /** One station's whole span. */
  observe(stationCode: string): SimulatedObservations;
  /** The same a piece at a time, for spans that would not fit in memory. */
  receiver(stationCode: string): SimulatedReceiver;
  /** By default for the whole days that the simulation touches. */
  orbitTable(span?: TimeWindow): PreciseOrbitTable;
  /** The truth as a global map would show it: without the travelling disturbances. */
  globalMaps(span?: TimeWindow): TecMaps;
}

const GLOBAL_MAP_HEIGHT_KM = 450;

/** What `options` leaves out is as in the Harbin demo. Equal options give equal results. */
export function createSimulation(options: Partial<SimulationSettings> = {}): Simulation {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const settings: SimulationSettings = { ...HARBIN_SETTINGS, ...Object.fromEntries(given) };
  const { seed, span, stations, thinShell } = settings;
  const satellites = simulatedSatellites(seed, settings.noise);
  const biases = [
    ...drawSatelliteBiases(
      seed,
      satellites.map(({ id }) => id),
    ),
    ...stations.map(({ code }) => drawReceiverBias(seed, code)),
  ];
  const waves = drawWaves(seed, settings.centre, settings.disturbance);
  const longWaves = waves.filter(({ wavelengthKm }) => wavelengthKm > GLOBAL_MAP_RESOLUTION_KM);
  const ionosphereWith = (chosen: Wave[]): Ionosphere =>
    thinShell ? thinShellIonosphere(thinShell) : layeredIonosphere(chosen);
  const ionosphere = ionosphereWith(waves);
  const wholeDays = {
    startGps: startOfDay(span.startGps),
    endGps: Math.ceil(span.endGps / SECONDS_PER_DAY) * SECONDS_PER_DAY,
  };

  function receiver(stationCode: string): SimulatedReceiver {
    const station = stations.find(({ code }) => code === stationCode);
    if (!station) throw new Error(`The simulation has no station ${stationCode}`);
    return simulatedReceiver(station, { satellites, ionosphere, biases }, settings);
  }

  return {
    settings,
    biases,
    verticalTecu: (latitudeDeg, longitudeDeg, timeGps) =>
      verticalTecuThrough(ionosphere(timeGps), upAt({ latitudeDeg, longitudeDeg })),
    observe: (stationCode) => receiver(stationCode).recordUntil(span.endGps),
    receiver,
    orbitTable: (over = wholeDays) => tabulateOrbits(satellites, over),
    globalMaps: (over = wholeDays) =>
      globalMaps(ionosphereWith(longWaves), over, thinShell?.heightKm ?? GLOBAL_MAP_HEIGHT_KM),
  };
}
