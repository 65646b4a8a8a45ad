import { SECONDS_PER_DAY, type TimeWindow, windowsOver } from "@ionoscope/gnss";
import {
  hasSamplesWithin,
  KRIGING_MARGIN_SECONDS,
  type StationTracks,
  type Study,
  type StudyProducts,
  type StudySettings,
  satellitesOf,
  tracksWithin,
} from "@ionoscope/ionosphere";
import type { Reporter } from "./reporter";
import { mapLimited } from "./tasks/map-limited";
import type { StudyRequest } from "./tasks/model-tasks";
import type { PipelineTasks } from "./tasks/pipeline-tasks";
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
    network: tracksWithin(stations, settings.window),
    settings: { ...settings, satellitesByStation },
    products,
  };
}

/** Fits the models that `settings` names in every window. */
export async function fitNetwork(
  {
    network,
    fullSky,
    windows,
    settings,
    products: { gim, biases },
    skipKrigingFigures,
  }: NetworkFitRequest,
  runner: TaskRunner<PipelineTasks>,
  reporter: Reporter,
): Promise<NetworkFits> {
  const kinds = settings.kinds.filter((kind) => kind !== "kriging");
  const span = { startGps: windows[0].startGps, endGps: windows[windows.length - 1].endGps };
  const days = settings.kinds.includes("kriging") ? windowsOver(span, SECONDS_PER_DAY) : [];
  const classicalWindows = kinds.length > 0 ? windows : [];
  let done = 0;
  const counted = async <Result>(work: Promise<Result> | undefined): Promise<Result[]> => {
    const results = work ? [await work] : [];
    reporter.progress("Fitting", ++done, classicalWindows.length + days.length);
    return results;
  };

  const studies = await mapLimited(classicalWindows, runner.threads, (window) => {
    const chosen = {
      network: tracksWithin(network, window),
      settings: { ...settings, kinds, window },
      products: { gim, biases: [] },
    };
    const request = fullSky ? amongFullSky(chosen, fullSky) : chosen;
    return counted(request.network.length > 0 ? runner.run("fitWindow", request) : undefined);
  });
  const krigedDays = await mapLimited(days, runner.threads, (window) => {
    if (!hasSamplesWithin(network, window)) return counted<never>(undefined);
    const reach = {
      startGps: window.startGps - KRIGING_MARGIN_SECONDS,
      endGps: window.endGps + KRIGING_MARGIN_SECONDS,
    };
    return counted(
      runner.run("krigeAndScore", {
        network: tracksWithin(network, reach),
        window,
        windows: skipKrigingFigures ? [] : windows,
        products: { gim, biases },
      }),
    );
  });
  return { studies: studies.flat(), krigedDays: krigedDays.flat() };
}
