import { describeFile } from "../files/describe-file";
import { buildStationTracks } from "../stations/build-station-tracks";
import { fitWindow, krigeAndScore, studyWindow } from "./model-tasks";

export const pipelineTasks = {
  describeFile,
  buildStationTracks,
  runStudy: studyWindow,
  fitWindow,
  krigeAndScore,
};

export type PipelineTasks = typeof pipelineTasks;
