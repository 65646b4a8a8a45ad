export { gradientMmPerKm } from "./activity/gradient";
export {
  ACTIVITY_LEVELS,
  ACTIVITY_THRESHOLDS,
  type ActivityLevel,
  type HourlyActivity,
  hourlyActivity,
} from "./activity/hourly-activity";
export { rotiTecuPerMin } from "./activity/roti";
export { WEAK_DILUTION } from "./classical/classical-warnings";
export { fitClassical } from "./classical/fit-classical";
export { GIM_AGREEMENT_TECU, gimDifference, momentsOf } from "./comparison/differences";
export { dstecErrors } from "./comparison/dstec-errors";
export { gimField } from "./comparison/gim-field";
export { type Bounds, boundsContain, boundsOf, coverageBounds } from "./grids/bounds";
export { dataSupport, SUPPORT_REACH_SECONDS } from "./grids/data-support";
export { effectiveShellHeightKm, type SlantReference } from "./grids/effective-shell-height";
export type { Scatter } from "./grids/scatter";
export { smoothScatter } from "./grids/smooth-scatter";
export { type CalibratedTec, calibratedTec } from "./kriging/calibrated-tec";
export { fitKriging } from "./kriging/fit-kriging";
export { joinedKrigingField } from "./kriging/joined-kriging-field";
export { krigingField } from "./kriging/kriging-field";
export {
  type BiasDatum,
  type CovarianceTerm,
  type EstimatedBias,
  type Hyperparameters,
  KRIGING_MARGIN_SECONDS,
  type KrigingModel,
  type KrigingRegion,
} from "./kriging/kriging-model";
export * from "./models/fitted-model";
export { fieldOf, type Model } from "./models/model";
export { observedVerticalTecu, residualsTecu } from "./models/residuals";
export type * from "./models/tec-field";
export { runStudy, type StudyProducts } from "./study/run-study";
export type * from "./study/study";
export { type WindowFigures, windowFigures } from "./study/window-figures";
export { type BuiltTracks, buildTracks } from "./tracks/build-tracks";
export { joinTracks } from "./tracks/join-tracks";
export { locateReceiver } from "./tracks/locate-receiver";
export { atShellHeight, mappingFactor, piercePoints } from "./tracks/pierce-points";
export {
  type SampleSelection,
  satellitesOf,
  selectSamples,
  spanOfTracks,
} from "./tracks/select-samples";
export { usableObservables } from "./tracks/signal-priority";
export * from "./tracks/station-tracks";
export { klobucharField } from "./validation/klobuchar-field";
export {
  type LeaveOneOutOptions,
  leaveOneOut,
  scoreLeftOutStation,
} from "./validation/leave-one-out";
