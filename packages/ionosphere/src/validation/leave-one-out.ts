import {
  type CodeBias,
  type KlobucharCoefficients,
  startOfDay,
  type TecMaps,
  type TimeWindow,
} from "@ionoscope/gnss";
import { classicalField } from "../classical/classical-field";
import { fitClassical } from "../classical/fit-classical";
import { momentsOf } from "../comparison/differences";
import { dstecErrors } from "../comparison/dstec-errors";
import { gimField } from "../comparison/gim-field";
import { groupBy } from "../group-by";
import { krigingField } from "../kriging/kriging-field";
import { solveKriging } from "../kriging/solve-kriging";
import { type BasisSettings, isRefused, type ModelKind } from "../models/fitted-model";
import type { EstimatedField, TecField } from "../models/tec-field";
import type { LeftOutScore } from "../study/study";
import { selectSamples } from "../tracks/select-samples";
import type { StationTracks } from "../tracks/station-tracks";
import { klobucharField } from "./klobuchar-field";

export interface LeaveOneOutOptions {
  kinds: readonly ModelKind[];
  /** Each gets its own classical fits. Kriging and the products are scored over a day's windows. */
  windows: readonly TimeWindow[];
  basis?: BasisSettings;
  biases?: readonly CodeBias[];
  gim?: readonly TecMaps[];
  klobuchar?: readonly KlobucharCoefficients[];
}

/** Undefined where the fit is refused. */
type FieldMaker = (window: TimeWindow) => (TecField & Partial<EstimatedField>) | undefined;

function daysOf(windows: readonly TimeWindow[]): TimeWindow[] {
  return [...groupBy(windows, ({ startGps }) => startOfDay(startGps)).values()].map((day) => ({
    startGps: Math.min(...day.map(({ startGps }) => startGps)),
    endGps: Math.max(...day.map(({ endGps }) => endGps)),
  }));
}

/** Arcs are cut at the windows. Empty where the field reaches no sample. */
function score(
  target: StationTracks,
  model: LeftOutScore["model"],
  windows: readonly TimeWindow[],
  fieldFor: FieldMaker,
): LeftOutScore[] {
  const errors: Float64Array[] = [];
  const observed: Float64Array[] = [];
  const covered: Float64Array[] = [];
  for (const window of windows) {
    const tracks = selectSamples(target, { window });
    const field = tracks.arcs.length > 0 ? fieldFor(window) : undefined;
    if (!field) continue;
    const { errorTecu, observedTecu, referenceRows } = dstecErrors(field, tracks);
    const whereScored = (value: number, row: number): number =>
      Number.isNaN(errorTecu[row]) ? Number.NaN : value;
    errors.push(errorTecu);
    observed.push(observedTecu.map(whereScored));
    if (field.slantChangeSigmaTecu) {
      const sigmasTecu = field.slantChangeSigmaTecu(tracks.station, tracks.samples, referenceRows);
      covered.push(
        sigmasTecu
          .map((sigma, row) => Number(Math.abs(errorTecu[row]) <= 2 * sigma))
          .map(whereScored),
      );
    }
  }
  const { rms, count } = momentsOf(errors);
  if (count === 0) return [];
  return [
    {
      station: target.station.code,
      model,
      dstecRmsTecu: rms,
      observedRmsTecu: momentsOf(observed).rms,
      count,
      withinTwoSigma: covered.length > 0 ? momentsOf(covered).mean : null,
    },
  ];
}

/** Fits each model to all stations but one, which takes no part in anything, and scores it there. */
export function scoreLeftOutStation(
  code: string,
  network: readonly StationTracks[],
  { kinds, windows, basis, biases, gim = [], klobuchar = [] }: LeaveOneOutOptions,
): LeftOutScore[] {
  const target = network.find(({ station }) => station.code === code);
  if (!target) return [];
  const others = network.filter((tracks) => tracks !== target);
  const days = daysOf(windows);
  const fitted = (others.length > 0 ? kinds : []).flatMap((kind) => {
    if (kind === "kriging") {
      return score(target, kind, days, (day) => {
        const solution = solveKriging(others, day, { biases });
        return "refusal" in solution ? undefined : krigingField(solution);
      });
    }
    return score(target, kind, windows, (window) => {
      const fit = fitClassical(kind, others, window, basis);
      return isRefused(fit) ? undefined : classicalField(fit);
    });
  });
  return [
    ...fitted,
    ...(gim.length > 0 ? score(target, "gim", days, () => gimField(gim)) : []),
    ...(klobuchar.length > 0
      ? score(target, "klobuchar", days, () => klobucharField(klobuchar))
      : []),
  ];
}
