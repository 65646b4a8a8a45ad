import { describeFile } from "../files/describe-file";
import { buildStationTracks } from "../stations/build-station-tracks";
import { fitWindow, krigeAndScore, studyWindow } from "./model-tasks";
import { scoreLeftOut } from "./score-left-out";

export const pipelineTasks = {
  describeFile,
  buildStationTracks,
  runStudy: studyWindow,
  fitWindow,
  krigeAndScore,
  scoreLeftOut,
};

export type PipelineTasks = typeof pipelineTasks;
