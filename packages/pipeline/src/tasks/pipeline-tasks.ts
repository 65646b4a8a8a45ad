import { describeFile } from "../files/describe-file";
import {
  buildStationTracks,
  type StationResult,
  type StationTracksRequest,
} from "../stations/build-station-tracks";
import { fitWindow, krigeAndScore, scoreLeftOut } from "./model-tasks";

import { shareSamples } from "./share-samples";

async function buildSharedTracks(request: StationTracksRequest): Promise<StationResult> {
  const result = await buildStationTracks(request);
  return { ...result, tracks: shareSamples(result.tracks) };
}

export const pipelineTasks = {
  describeFile,
  buildStationTracks,
  buildSharedTracks,
  fitWindow,
  krigeAndScore,
  scoreLeftOut,
};

export type PipelineTasks = typeof pipelineTasks;
