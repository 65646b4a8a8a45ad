import type { ProductsRef } from "@ionoscope/archive";
import {
  calibratedTec,
  type Model,
  mappingFactor,
  observedVerticalTecu,
  pickRows,
  residualsTecu,
  rotiTecuPerMin,
  type StationTracks,
} from "@ionoscope/ionosphere";
import {
  acrossModels,
  type LoadedField,
  loadField,
  loadGim,
  type ModelSource,
} from "./model-fields";
import { pickSamples } from "./pick-samples";

const STORED_COLUMNS = {
  latitude: "latitudeDeg",
  longitude: "longitudeDeg",
  azimuth: "azimuthDeg",
  elevation: "elevationDeg",
  stec: "stecTecu",
} as const;

function calibrate(
  model: Model,
  tracks: StationTracks,
): { slantTecu: Float64Array; verticalTecu: Float64Array } {
  if (model.kind === "kriging") return calibratedTec(model, tracks);
  const verticalTecu = observedVerticalTecu(model, tracks);
  const slantTecu = verticalTecu.map(
    (value, row) => value * mappingFactor(tracks.samples.elevationDeg[row], model.shellHeightKm),
  );
  return { slantTecu, verticalTecu };
}

const MODEL_COLUMNS = {
  calibratedStec: ({ model }, tracks) => calibrate(model, tracks).slantTecu,
  vtec: ({ model }, tracks) => calibrate(model, tracks).verticalTecu,
  residual: ({ model, field }, tracks) => residualsTecu(model, tracks, field),
  modelVtec: ({ field }, tracks) => field.verticalTecu(tracks.samples),
} satisfies Record<string, (loaded: LoadedField, tracks: StationTracks) => Float64Array>;

export type ColumnName =
  keyof typeof STORED_COLUMNS | keyof typeof MODEL_COLUMNS | "seconds" | "roti" | "gimVtec";

export function needsModels(column: ColumnName): column is keyof typeof MODEL_COLUMNS {
  return column in MODEL_COLUMNS;
}

/** What columns are derived from, besides the tracks. Each is needed only by some. */
export interface ColumnInputs {
  originGps?: number;
  models?: readonly ModelSource[];
  gim?: ProductsRef;
}

/** Parallel to the ascending `rows`; NaN where there is no value. */
export async function sampleColumn(
  column: ColumnName,
  tracks: StationTracks,
  rows: Uint32Array,
  { originGps = 0, models = [], gim }: ColumnInputs,
): Promise<Float64Array> {
  const { samples } = tracks;
  if (column === "seconds") return pickRows(samples.timeGps, rows).map((time) => time - originGps);
  if (column === "roti") return pickRows(rotiTecuPerMin(tracks), rows);
  if (column === "gimVtec") {
    if (!gim) return new Float64Array(rows.length).fill(Number.NaN);
    return (await loadGim(gim)).verticalTecu(pickSamples(tracks, rows).samples);
  }
  if (!needsModels(column)) return pickRows(samples[STORED_COLUMNS[column]], rows);
  return acrossModels(models, pickRows(samples.timeGps, rows), async (source, part) => {
    const partRows = part.map((index) => rows[index]);
    return MODEL_COLUMNS[column](await loadField(source), pickSamples(tracks, partRows));
  });
}
