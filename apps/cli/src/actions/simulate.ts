import { type GpsSeconds, type LatLon, SECONDS_PER_HOUR } from "@ionoscope/gnss";
import {
  createSimulation,
  HARBIN_DAY,
  HARBIN_STATIONS,
  spreadStations,
  writeSimulation,
} from "@ionoscope/simulator";
import { printJson, printLines } from "../terminal/print";
import { reporter } from "../terminal/reporter";
import { explainWriteFailure } from "./explain-write-failure";

interface SimulateOptions {
  out: string;
  seed: number;
  stationCount?: number;
  centre?: LatLon;
  date?: GpsSeconds;
  days: number;
  hours?: number;
  /** Seconds. */
  interval: number;
  disturbance: number;
  hourly?: boolean;
  rinex: "2" | "3";
  json?: boolean;
}

export async function simulate(options: SimulateOptions): Promise<void> {
  const { out, seed, stationCount, centre, disturbance, hourly } = options;
  const { date: startGps = HARBIN_DAY.startGps, hours = 24 * options.days } = options;
  const stations =
    stationCount || centre
      ? spreadStations(stationCount ?? HARBIN_STATIONS.length, centre)
      : HARBIN_STATIONS;
  const simulation = createSimulation({
    seed,
    stations,
    centre,
    disturbance,
    span: { startGps, endGps: startGps + hours * SECONDS_PER_HOUR },
    intervalSeconds: options.interval,
  });
  const files = await writeSimulation(out, simulation, {
    hourly,
    rinexVersion: options.rinex === "2" ? "2.11" : "3.04",
    onProgress: (written, total) => reporter.progress("Writing files", written, total),
  }).catch(explainWriteFailure(out));
  if (options.json)
    printJson({ simulated: true, stations: stations.map(({ code }) => code), files });
  else printLines([`Wrote ${files.length} files of SIMULATED data to ${out}`]);
}
