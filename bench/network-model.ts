import { execFileSync } from "node:child_process";
import { createOrbitSource } from "@ionoscope/gnss";
import {
  buildTracks,
  DEFAULT_TRACK_SETTINGS,
  fitKriging,
  isRefused,
  krigingField,
} from "@ionoscope/ionosphere";
import { createSimulation, spreadStations } from "@ionoscope/simulator";
import { printTarget } from "./print-target";

const MOST_SECONDS = 10;
const MOST_MEGABYTES = 1000;
const MOST_GROWTH = 15;
const GRID_SIDE = 60;
const FRAMES = 96;

interface Cost {
  fitSeconds: number;
  /** Less disturbed than the wall clock by other work on the machine. */
  fitCpuSeconds: number;
  peakMegabytes: number;
  gridMs: number;
  gridSigmaMs: number;
}

function timed<Result>(work: () => Result): [Result, seconds: number] {
  const startMs = performance.now();
  const result = work();
  return [result, (performance.now() - startMs) / 1000];
}

function measure(stationCount: number): Cost {
  const simulation = createSimulation({ stations: spreadStations(stationCount) });
  const { span, centre, stations } = simulation.settings;
  const orbits = createOrbitSource({ precise: [simulation.orbitTable()], broadcast: [] });
  const network = stations.map((station) => {
    const { satellites } = simulation.observe(station.code).observations;
    const input = {
      station,
      satellites,
      orbits,
      glonassChannels: new Map(),
      settings: DEFAULT_TRACK_SETTINGS,
    };
    return buildTracks(input).tracks;
  });
  const cpuBefore = process.cpuUsage();
  const [model, fitSeconds] = timed(() => fitKriging(network, span));
  const fitCpuSeconds = process.cpuUsage(cpuBefore).user / 1e6;
  if (isRefused(model)) throw new Error(model.refusal);
  const peakMegabytes = process.resourceUsage().maxRSS / 1000;

  const field = krigingField(model);
  const cells = new Float64Array(GRID_SIDE ** 2);
  const latitudeDeg = cells.map(
    (_, i) => centre.latitudeDeg - 10 + (20 * Math.floor(i / GRID_SIDE)) / GRID_SIDE,
  );
  const longitudeDeg = cells.map(
    (_, i) => centre.longitudeDeg - 15 + (30 * (i % GRID_SIDE)) / GRID_SIDE,
  );
  const frames = Array.from({ length: FRAMES }, (_, frame) => ({
    timeGps: cells.map(() => span.startGps + (frame * (span.endGps - span.startGps)) / FRAMES),
    latitudeDeg,
    longitudeDeg,
  }));
  const [, valueSeconds] = timed(() => frames.map((points) => field.verticalTecu(points)));
  const [, sigmaSeconds] = timed(() => frames.map((points) => field.verticalSigmaTecu(points)));
  return {
    fitSeconds,
    fitCpuSeconds,
    peakMegabytes,
    gridMs: (1000 * valueSeconds) / FRAMES,
    gridSigmaMs: (1000 * sigmaSeconds) / FRAMES,
  };
}

/** In a process of its own, so that each size starts cold and has its own peak of memory. */
function measureApart(stationCount: number): Cost {
  const args = [...process.execArgv, process.argv[1], String(stationCount)];
  const cost: Cost = JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
  console.log(
    `kriging, ${stationCount} simulated stations, one day: fit ${cost.fitSeconds.toFixed(1)} s ` +
      `(${cost.fitCpuSeconds.toFixed(1)} s of CPU), ` +
      `${cost.peakMegabytes.toFixed(0)} MB; a ${GRID_SIDE}×${GRID_SIDE} map ${cost.gridMs.toFixed(0)} ms, ` +
      `its sigmas ${cost.gridSigmaMs.toFixed(0)} ms`,
  );
  return cost;
}

if (process.argv[2]) console.log(JSON.stringify(measure(Number(process.argv[2]))));
else {
  const [small, large] = [5, 50].map(measureApart);
  printTarget("Seconds for 5 stations", small.fitSeconds, MOST_SECONDS);
  printTarget("MB for 5 stations", small.peakMegabytes, MOST_MEGABYTES);
  printTarget(
    "Time for 50 stations over time for 5",
    large.fitSeconds / small.fitSeconds,
    MOST_GROWTH,
  );
}
