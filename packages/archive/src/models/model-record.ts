import type { GpsSeconds, TimeWindow } from "@ionoscope/gnss";
import type { FittedModel, GimDifference, ModelKind, RefusedFit } from "@ionoscope/ionosphere";
import type { ModelRef } from "../store/stored-refs";

interface FitIdentity {
  /** Stays the same when the model is fitted again, and is safe in a URL once encoded. */
  id: string;
  networkId: string;
  dayGps: GpsSeconds;
  /** Null for a joint fit, and so for kriging. */
  stationCode: string | null;
}

/** The summary of a stored model. `loadModel(record.ref)` gives the whole of it. */
export interface ModelRecord extends FitIdentity, FittedModel {
  gim: GimDifference | null;
  ref: ModelRef;
}

export interface RefusedFitRecord extends FitIdentity, RefusedFit {}

export interface ModelFilter {
  kinds?: readonly ModelKind[];
  /** These stations' own fits; with `joint: true`, the joint fits as well. */
  stations?: readonly string[];
  /** Without `stations`: true gives only joint fits, false only single-station fits. */
  joint?: boolean;
  /** Models whose window overlaps it. */
  window?: Partial<TimeWindow>;
  /** Models whose window holds this time. */
  atGps?: GpsSeconds;
  /** The order is by start, then station (joint first), then kind. This reverses it. */
  newestFirst?: boolean;
}
