import { writeIonex, writeRinexObservations, writeSp3 } from "@ionoscope/formats";
import {
  calendarFromSeconds,
  dayOfYear,
  type GpsSeconds,
  type SatelliteObservations,
  SECONDS_PER_DAY,
  SECONDS_PER_HOUR,
  type Station,
  startOfDay,
  type TimeWindow,
  windowsOver,
} from "@ionoscope/gnss";
import type { Simulation } from "./create-simulation";
import { SIMULATED_OBSERVABLES } from "./receiver/channel";
import type { SimulatedReceiver } from "./receiver/simulated-receiver";
import { asPublished } from "./truth/hardware-biases";

export interface FileLayout {
  /** An observation file for each hour, not each day. */
  hourly?: boolean;
  rinexVersion?: "2.11" | "3.04";
}

export interface SimulatedFile {
  name: string;
  /** Computed as it is read. A station's files share one receiver: read them whole and in order. */
  chunks: Iterable<string>;
}

export const PRODUCT_PREFIX = "SIM0OPSFIN_";
const EPOCHS_PER_BLOCK = 240;

/** Each day's orbits and global map, the stations' names, then every station's observations. */
export function* simulatedFiles(
  simulation: Simulation,
  layout: FileLayout = {},
): Iterable<SimulatedFile> {
  const { seed, span, stations, intervalSeconds } = simulation.settings;
  const comments = [`Made by ionoscope simulate, seed ${seed}`];
  const biases = asPublished(seed, simulation.biases);

  for (const part of windowsOver(span, SECONDS_PER_DAY)) {
    const startGps = startOfDay(part.startGps);
    const day = { startGps, endGps: startGps + SECONDS_PER_DAY };
    const prefix = `${PRODUCT_PREFIX}${timeStamp(startGps)}_01D`;
    yield {
      name: `${prefix}_15M_ORB.SP3`,
      chunks: whenRead(() => writeSp3(simulation.orbitTable(day), { simulated: true, comments })),
    };
    yield {
      name: `${prefix}_02H_GIM.INX`,
      chunks: whenRead(() => writeIonex(simulation.globalMaps(day), { comments, biases })),
    };
  }

  yield { name: "stations.csv", chunks: ["code,name\n", ...stations.map(stationRow)] };

  const { hourly = false, rinexVersion = "3.04" } = layout;
  for (const { code } of stations) {
    const receiver = simulation.receiver(code);
    for (const part of windowsOver(span, hourly ? SECONDS_PER_HOUR : SECONDS_PER_DAY)) {
      const header = {
        version: rinexVersion,
        receiver: receiver.description,
        observables: { G: SIMULATED_OBSERVABLES },
        firstEpochGps: Math.ceil(part.startGps / intervalSeconds) * intervalSeconds,
        intervalSeconds,
        comments,
      };
      yield {
        name:
          rinexVersion === "2.11"
            ? shortName(code, part.startGps, hourly)
            : `${code}00SIM_U_${timeStamp(part.startGps)}_${hourly ? "01H" : "01D"}_${rateStamp(intervalSeconds)}_GO.rnx`,
        chunks: writeRinexObservations(header, blocks(receiver, part, intervalSeconds)),
      };
    }
  }
}

function* whenRead(write: () => Iterable<string>): Iterable<string> {
  yield* write();
}

function* blocks(
  receiver: SimulatedReceiver,
  part: TimeWindow,
  intervalSeconds: number,
): Iterable<SatelliteObservations[]> {
  for (const { endGps } of windowsOver(part, EPOCHS_PER_BLOCK * intervalSeconds)) {
    yield receiver.recordUntil(endGps).observations.satellites;
  }
}

function stationRow({ code, name }: Station): string {
  return `${code},${/[",\n]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name}\n`;
}

const digits = (value: number, count: number): string => String(value).padStart(count, "0");

/** `20072620000`: year, day of the year, hour and minute. */
function timeStamp(timeGps: GpsSeconds): string {
  const { year, hour, minute } = calendarFromSeconds(timeGps);
  return `${year}${digits(dayOfYear(timeGps), 3)}${digits(hour, 2)}${digits(minute, 2)}`;
}

function rateStamp(intervalSeconds: number): string {
  if (intervalSeconds % 60 === 0) return `${digits(intervalSeconds / 60, 2)}M`;
  return intervalSeconds < 100 ? `${digits(intervalSeconds, 2)}S` : "00U";
}

/** `duiq2620.07o`, with a letter for the hour in place of the 0. */
function shortName(code: string, timeGps: GpsSeconds, hourly: boolean): string {
  const { year, hour } = calendarFromSeconds(timeGps);
  const session = hourly ? "abcdefghijklmnopqrstuvwx"[hour] : "0";
  return `${code.toLowerCase()}${digits(dayOfYear(timeGps), 3)}${session}.${digits(year % 100, 2)}o`;
}
