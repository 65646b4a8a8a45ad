import { renderTile } from "../tiles/render-tile";
import { describeModel } from "./describe-model";
import { assembleGrids, evaluateAtNodes } from "./evaluate-grids";
import { evaluateAtPlace } from "./evaluate-quantity";
import { evaluateSlant } from "./evaluate-slant";
import { fitStudy, scoreStation } from "./fit-study";
import { readColumns } from "./read-columns";
import { countSamples, listSamples, listTracks, readColumnAt } from "./read-samples";
import { summariseResiduals } from "./summarise-residuals";

/** All that the GraphQL API reads from files or computes. It runs in worker threads. */
export const apiTasks = {
  assembleGrids,
  countSamples,
  describeModel,
  evaluateAtNodes,
  evaluateAtPlace,
  evaluateSlant,
  fitStudy,
  listSamples,
  listTracks,
  readColumnAt,
  readColumns,
  renderTile,
  scoreStation,
  summariseResiduals,
};

export type ApiTasks = typeof apiTasks;
