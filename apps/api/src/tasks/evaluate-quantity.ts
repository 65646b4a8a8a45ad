import type { ProductsRef } from "@ionoscope/archive";
import type { GpsSeconds, LatLon } from "@ionoscope/gnss";
import { type EstimatedField, gradientMmPerKm, type Points } from "@ionoscope/ionosphere";
import { acrossModels, loadGim, type ModelSource, pickPoints } from "./model-fields";
import { rotiAt, type SpannedTracks, supportAt } from "./pierce-scatter";
import { seamlessField } from "./seamless-field";

export type GridQuantity =
  "vtec" | "sigma" | "gradient" | "roti" | "gimDifference" | "modelDifference";

export type PointQuantity = GridQuantity | "gimVtec" | "support";

/** A quantity and what it is derived from. What it does not need may be left out. */
export interface QuantityInputs {
  quantity: PointQuantity;
  models?: readonly ModelSource[];
  minus?: readonly ModelSource[];
  gim?: ProductsRef;
  tracks?: readonly SpannedTracks[];
}

/** NaN where there is no value. */
export async function evaluateQuantity(
  { quantity, models = [], minus = [], gim, tracks = [] }: QuantityInputs,
  points: Points,
): Promise<Float64Array> {
  const overModels = (
    sources: readonly ModelSource[],
    evaluate: (field: EstimatedField, part: Points) => Float64Array,
  ): Promise<Float64Array> =>
    acrossModels(sources, points.timeGps, async (source, rows) => {
      const part = pickPoints(points, rows);
      return evaluate(await seamlessField(source, sources, part.timeGps), part);
    });
  const vtecOf = (sources: readonly ModelSource[]): Promise<Float64Array> =>
    overModels(sources, (field, part) => field.verticalTecu(part));
  const gimVtec = async (): Promise<Float64Array> =>
    gim ? (await loadGim(gim)).verticalTecu(points) : points.timeGps.map(() => Number.NaN);

  switch (quantity) {
    case "vtec":
      return vtecOf(models);
    case "sigma":
      return overModels(models, (field, part) => field.verticalSigmaTecu(part));
    case "gradient":
      return overModels(models, gradientMmPerKm);
    case "roti":
      return rotiAt(tracks, points);
    case "support":
      return supportAt(tracks, points);
    case "gimVtec":
      return gimVtec();
    case "gimDifference":
    case "modelDifference": {
      const other = await (quantity === "gimDifference" ? gimVtec() : vtecOf(minus));
      return (await vtecOf(models)).map((value, row) => value - other[row]);
    }
  }
}

export interface SeriesQuery extends QuantityInputs {
  place: LatLon;
  timesGps: GpsSeconds[];
}

export function evaluateAtPlace(input: SeriesQuery): Promise<Float64Array> {
  const timeGps = Float64Array.from(input.timesGps);
  return evaluateQuantity(input, {
    timeGps,
    latitudeDeg: timeGps.map(() => input.place.latitudeDeg),
    longitudeDeg: timeGps.map(() => input.place.longitudeDeg),
  });
}
