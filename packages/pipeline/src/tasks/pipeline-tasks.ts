import { describeFile } from "../files/describe-file";
import { buildStationTracks } from "../stations/build-station-tracks";
import { fitWindow, krigeAndScore, scoreLeftOut } from "./model-tasks";

export const pipelineTasks = {
  describeFile,
  buildStationTracks,
  fitWindow,
  krigeAndScore,
  scoreLeftOut,
};

export type PipelineTasks = typeof pipelineTasks;
