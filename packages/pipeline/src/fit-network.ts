import { SECONDS_PER_DAY, type TimeWindow, windowsOver } from "@ionoscope/gnss";
import {
  arcsMeeting,
  krigingReach,
  type StationTracks,
  type Study,
  type StudyProducts,
  type StudySettings,
  satellitesOf,
} from "@ionoscope/ionosphere";
import type { Reporter } from "./reporter";
import { mapLimited } from "./tasks/map-limited";
import type { StudyRequest } from "./tasks/model-tasks";
import type { PipelineTasks } from "./tasks/pipeline-tasks";
import { readyForTasks } from "./tasks/share-samples";
import type { TaskRunner } from "./tasks/task-runner";

export interface NetworkFitRequest {
  network: readonly StationTracks[];
  /** Where `network` is a choice of satellites: all of them, for the advice that a weak fit gets. */
  fullSky?: readonly StationTracks[];
  windows: readonly TimeWindow[];
  settings: Omit<StudySettings, "window">;
  products: StudyProducts;
  /** They cost as much as the fit. */
  skipKrigingFigures?: boolean;
}

export interface NetworkFits {
  /** One for each window that has samples. */
  studies: Omit<Study, "tracks">[];
  /** One for each day, if kriging was asked for: it is continuous, so windows only cut its figures. */
  krigedDays: Awaited<ReturnType<PipelineTasks["krigeAndScore"]>>[];
}

/** The same study, which can also see the satellites that it leaves out. */
function amongFullSky(
  { network, settings, products }: StudyRequest,
  fullSky: readonly StationTracks[],
): StudyRequest {
  const satellitesByStation = Object.fromEntries(
    network.map((tracks) => [tracks.station.code, satellitesOf([tracks])]),
  );
  const stations = fullSky.filter(({ station }) => station.code in satellitesByStation);
  return {
    network: arcsMeeting(stations, settings.window),
    settings: { ...settings, satellitesByStation },
    products,
  };
}

/** Fits the models that `settings` names in every window. */
export async function fitNetwork(
  request: NetworkFitRequest,
  runner: TaskRunner<PipelineTasks>,
  reporter: Reporter,
): Promise<NetworkFits> {
  const { windows, settings, products } = request;
  const network = readyForTasks(request.network, runner);
  const fullSky = request.fullSky && readyForTasks(request.fullSky, runner);
  const kinds = settings.kinds.filter((kind) => kind !== "kriging");

  const krigeDay = async (window: TimeWindow): Promise<Partial<NetworkFits>> => {
    if (arcsMeeting(network, window).length === 0) return {};
    const day = await runner.run("krigeAndScore", {
      network: arcsMeeting(network, krigingReach(window)),
      window,
      windows: request.skipKrigingFigures ? [] : windows,
      products: { gim: products.gim, biases: products.biases },
    });
    return { krigedDays: [day] };
  };
  const fitWindow = async (window: TimeWindow): Promise<Partial<NetworkFits>> => {
    const study = {
      network: arcsMeeting(network, window),
      settings: { ...settings, kinds, window },
      products: { gim: products.gim, biases: [] },
    };
    if (study.network.length === 0) return {};
    return {
      studies: [await runner.run("fitWindow", fullSky ? amongFullSky(study, fullSky) : study)],
    };
  };

  const span = { startGps: windows[0].startGps, endGps: windows[windows.length - 1].endGps };
  const days = settings.kinds.includes("kriging") ? windowsOver(span, SECONDS_PER_DAY) : [];
  // The long jobs first, so that the threads finish together.
  const jobs = [
    ...days.map((day) => () => krigeDay(day)),
    ...(kinds.length > 0 ? windows : []).map((window) => () => fitWindow(window)),
  ];
  let done = 0;
  const results = await mapLimited(jobs, runner.threads, async (job) => {
    const result = await job();
    reporter.progress("Fitting", ++done, jobs.length);
    return result;
  });
  return {
    studies: results.flatMap(({ studies = [] }) => studies),
    krigedDays: results.flatMap(({ krigedDays = [] }) => krigedDays),
  };
}
