import type { FittedModel, ModelWarning } from "../models/fitted-model";
import type { StationTracks } from "../tracks/station-tracks";
import { calibratedTec } from "./calibrated-tec";
import { groupBy } from "./group-by";
import { krigingField } from "./kriging-field";
import type { KrigingModel } from "./kriging-model";

/** The residuals and the mean come from this many moments, evenly spread, at so many stations. */
const MOMENTS = 24;
const MOMENT_SECONDS = 300;
const MOST_STATIONS = 12;
const UNCERTAIN_LEVEL_TECU = 3;

type Summary = Pick<FittedModel, "m0Tecu" | "meanVtecTecu" | "warnings">;

/** `tracks` are cut to the window, and none is empty. */
export function fitSummary(
  model: Pick<KrigingModel, "grid" | "rays" | "regions" | "biases">,
  tracks: readonly StationTracks[],
): Summary {
  const field = krigingField(model);
  const checked = tracks.filter((_, i) => i % Math.ceil(tracks.length / MOST_STATIONS) === 0);
  const momentOf = (timeGps: number): number => Math.floor(timeGps / MOMENT_SECONDS);
  const observed = new Set<number>();
  for (const { samples } of checked)
    for (const timeGps of samples.timeGps) observed.add(momentOf(timeGps));
  const moments = [...observed].sort((a, b) => a - b);
  const stride = Math.ceil(moments.length / MOMENTS);

  const vtecTecu: number[] = [];
  const squaredResiduals: number[] = [];
  const stations = checked.map((station) => ({
    ...station,
    slantTecu: calibratedTec(model, station).slantTecu,
    rowsByMoment: groupBy(station.samples.timeGps.keys(), (row) =>
      momentOf(station.samples.timeGps[row]),
    ),
  }));
  for (let moment = stride >> 1; moment < moments.length; moment += stride) {
    for (const { station, samples, slantTecu, rowsByMoment } of stations) {
      const rows = rowsByMoment.get(moments[moment]) ?? [];
      const pick = (column: Float64Array): Float64Array =>
        new Float64Array(rows.map((row) => column[row]));
      const timeGps = pick(samples.timeGps);
      const rays = {
        timeGps,
        azimuthDeg: pick(samples.azimuthDeg),
        elevationDeg: pick(samples.elevationDeg),
      };
      const points = {
        timeGps,
        latitudeDeg: pick(samples.latitudeDeg),
        longitudeDeg: pick(samples.longitudeDeg),
      };
      for (const tecu of field.verticalTecu(points)) vtecTecu.push(tecu);
      field.slantTecu(station, rays).forEach((tecu, i) => {
        squaredResiduals.push((slantTecu[rows[i]] - tecu) ** 2);
      });
    }
  }
  return {
    m0Tecu: Math.sqrt(meanOf(squaredResiduals)),
    meanVtecTecu: meanOf(vtecTecu),
    warnings: [...negativeVtec(vtecTecu), ...uncertainLevels(model)],
  };
}

function meanOf(values: readonly number[]): number {
  const known = values.filter(Number.isFinite);
  return known.reduce((sum, value) => sum + value, 0) / known.length;
}

function negativeVtec(vtecTecu: readonly number[]): ModelWarning[] {
  const negative = vtecTecu.filter((tecu) => tecu < 0).sort((a, b) => a - b);
  if (negative.length === 0) return [];
  const percent = Math.ceil((100 * negative.length) / vtecTecu.length);
  const message =
    `VTEC is negative at about ${percent} % of the pierce points, down to ${negative[0].toFixed(1)} TECU. ` +
    "The level is too low by at least that much there; the values are not clipped.";
  return [{ code: "NEGATIVE_VTEC", message }];
}

function uncertainLevels({ regions }: Pick<KrigingModel, "regions">): ModelWarning[] {
  return regions
    .filter(({ levelSigmaTecu }) => levelSigmaTecu > UNCERTAIN_LEVEL_TECU)
    .map(({ stations, levelSigmaTecu }) => ({
      code: "UNCERTAIN_LEVEL",
      message:
        `Around ${stations[0]}, the level of VTEC is uncertain by ${levelSigmaTecu.toFixed(1)} TECU, and the ` +
        "receiver biases with it. More hours or more satellites would narrow it.",
    }));
}
