import {
  type CodeBias,
  ecefFromGeodetic,
  type GpsSeconds,
  type Observations,
  type ReceiverDescription,
  type Station,
} from "@ionoscope/gnss";
import { RandomStream } from "../random-stream";
import type { SimulationSettings } from "../simulation-settings";
import type { SimulatedSatellite } from "../sky/simulated-satellite";
import { type Ionosphere, slantTecuThrough } from "../truth/ionosphere";
import { Channel } from "./channel";
import type { InjectedSlip } from "./draw-slip";
import { antennaAt, lineOfSight } from "./line-of-sight";
import { receiverClock } from "./receiver-clock";

export interface SimulatedObservations {
  observations: Observations;
  /** Ordered by satellite and then by time. */
  slips: InjectedSlip[];
}

export interface SimulatedReceiver {
  description: ReceiverDescription;
  /** Runs on from where the last call stopped, up to and not including `endGps`. */
  recordUntil(endGps: GpsSeconds): SimulatedObservations;
}

export interface World {
  satellites: readonly SimulatedSatellite[];
  ionosphere: Ionosphere;
  biases: readonly CodeBias[];
}

const CUTOFF_DEG = 7;
/** No GPS satellite rises faster, so one that is far below the cutoff can be left alone for long. */
const FASTEST_RISE_DEG_PER_S = 0.01;

export function simulatedReceiver(
  station: Station,
  { satellites, ionosphere, biases }: World,
  settings: SimulationSettings,
): SimulatedReceiver {
  const { seed, span, intervalSeconds } = settings;
  const antenna = antennaAt(station);
  const clockRandom = new RandomStream(seed, "receiver clock", station.code);
  const clockAt = receiverClock(clockRandom, span.startGps, settings.clockJumps);
  const links = satellites.map((satellite) => {
    const biasNs = biases
      .filter((bias) => bias.station === station.code || bias.satellite === satellite.id)
      .reduce((sum, bias) => sum + bias.biasNs, 0);
    const channel = new Channel(station.code, satellite.id, biasNs, settings);
    return { satellite, channel, hiddenUntilGps: span.startGps };
  });
  const description: ReceiverDescription = {
    markerName: station.code,
    receiverType: "SIMULATED",
    positionM: ecefFromGeodetic(station),
    moving: false,
    simulated: true,
    glonassChannels: new Map(),
  };

  function measureEpoch(timeGps: GpsSeconds): void {
    const layers = ionosphere(timeGps);
    const clock = clockAt(timeGps);
    for (const link of links) {
      if (timeGps < link.hiddenUntilGps) continue;
      const sight = lineOfSight(antenna, link.satellite.stateAt(timeGps), clock.codeSeconds);
      if (sight.elevationDeg < CUTOFF_DEG) {
        link.hiddenUntilGps = timeGps + (CUTOFF_DEG - sight.elevationDeg) / FASTEST_RISE_DEG_PER_S;
      } else {
        link.channel.measure(
          timeGps,
          sight,
          slantTecuThrough(layers, antenna.up, sight.ray),
          clock,
        );
      }
    }
  }

  let epoch = Math.ceil(span.startGps / intervalSeconds);
  function recordUntil(endGps: GpsSeconds): SimulatedObservations {
    for (; epoch * intervalSeconds < endGps; epoch++) measureEpoch(epoch * intervalSeconds);
    const drained = links.map(({ channel }) => channel.drain());
    const seen = drained
      .map(({ observations }) => observations)
      .filter(({ timeGps }) => timeGps.length > 0);
    return {
      observations: { receiver: description, satellites: seen },
      slips: drained.flatMap(({ slips }) => slips),
    };
  }

  return { description, recordUntil };
}
