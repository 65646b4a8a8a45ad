export { gradientMmPerKm } from "./activity/gradient";
export {
  ACTIVITY_THRESHOLDS,
  type ActivityLevel,
  type HourlyActivity,
  hourlyActivity,
} from "./activity/hourly-activity";
export { rotiTecuPerMin } from "./activity/roti";
export { WEAK_DILUTION } from "./classical/classical-warnings";
export { fitClassical } from "./classical/fit-classical";
export { dstecErrors } from "./comparison/dstec-errors";
export {
  GIM_AGREEMENT_TECU,
  type GimDifference,
  gimDifference,
  gimDifferences,
} from "./comparison/gim-difference";
export { gimField } from "./comparison/gim-field";
export { type Bounds, boundsContain, boundsOf, coverageBounds } from "./grids/bounds";
export { dataSupport, SUPPORT_REACH_SECONDS } from "./grids/data-support";
export { effectiveShellHeightKm, type SlantReference } from "./grids/effective-shell-height";
export type { Scatter } from "./grids/scatter";
export { smoothScatter } from "./grids/smooth-scatter";
export { groupBy } from "./group-by";
export { calibratedTec } from "./kriging/calibrated-tec";
export { fitKriging } from "./kriging/fit-kriging";
export { joinedKrigingField, KRIGING_SEAM_SECONDS } from "./kriging/joined-kriging-field";
export { krigingField } from "./kriging/kriging-field";
export {
  type BiasDatum,
  type EstimatedBias,
  KRIGING_MARGIN_SECONDS,
  type KrigingModel,
  krigingReach,
} from "./kriging/kriging-model";
export {
  type BasisSettings,
  CLASSICAL_KINDS,
  type ClassicalKind,
  DEFAULT_BASIS_SETTINGS,
  type FittedModel,
  isRefused,
  MODEL_KINDS,
  type ModelKind,
  type ModelWarning,
  type RefusedFit,
} from "./models/fitted-model";
export { fieldOf, type Model } from "./models/model";
export { observedVerticalTecu, residualsTecu } from "./models/residuals";
export type { EstimatedField, Points, TecField } from "./models/tec-field";
export { runStudy, type StudyProducts } from "./study/run-study";
export type {
  CrossScore,
  LeftOutScore,
  SatelliteAdvice,
  Study,
  StudyFit,
  StudySettings,
} from "./study/study";
export { type WindowFigures, windowFigures } from "./study/window-figures";
export { buildTracks } from "./tracks/build-tracks";
export { joinTracks } from "./tracks/join-tracks";
export { locateReceiver } from "./tracks/locate-receiver";
export { pickRows } from "./tracks/pick-rows";
export { atShellHeight, mappingFactor, mappingFactors } from "./tracks/pierce-points";
export {
  arcsMeeting,
  satellitesOf,
  selectSamples,
  spanOfTracks,
  tracksWithin,
} from "./tracks/select-samples";
export { usableObservables } from "./tracks/signal-priority";
export {
  type Arc,
  DEFAULT_TRACK_SETTINGS,
  DROP_REASONS,
  type DropReason,
  type Samples,
  type StationTracks,
  type TrackQuality,
  type TrackSettings,
} from "./tracks/station-tracks";
export { type LeaveOneOutOptions, scoreLeftOutStation } from "./validation/leave-one-out";
