import { loadModel, loadProducts, type ModelRef, type ProductsRef } from "@ionoscope/archive";
import type { TimeWindow } from "@ionoscope/gnss";
import {
  type EstimatedField,
  fieldOf,
  gimField,
  type Model,
  type Points,
  pickRows,
  type TecField,
} from "@ionoscope/ionosphere";
import { LRUCache } from "lru-cache";

/** A stored model, or one that was fitted on demand and travels with the task. */
export type ModelSource = { window: TimeWindow } & (
  | { ref: ModelRef }
  | { key: string; model: Model }
);

export interface LoadedField {
  model: Model;
  field: EstimatedField;
}

/** A field caches its solves, so it lives as long as its model is cached. */
const fields = new WeakMap<Model, EstimatedField>();
const onDemandModels = new LRUCache<string, Model>({ max: 8 });

export async function loadField(source: ModelSource): Promise<LoadedField> {
  let model: Model;
  if ("ref" in source) {
    model = await loadModel(source.ref);
  } else {
    model = onDemandModels.get(source.key) ?? source.model;
    onDemandModels.set(source.key, model);
  }
  const field = fields.get(model) ?? fieldOf(model);
  fields.set(model, field);
  return { model, field };
}

export async function loadGim(products: ProductsRef): Promise<TecField> {
  return gimField((await loadProducts(products)).gim);
}

export function pickPoints(points: Points, rows: Uint32Array): Points {
  return {
    timeGps: pickRows(points.timeGps, rows),
    latitudeDeg: pickRows(points.latitudeDeg, rows),
    longitudeDeg: pickRows(points.longitudeDeg, rows),
  };
}

/** Has each row evaluated by the model whose window holds its time. NaN where there is none. */
export async function acrossModels(
  models: readonly ModelSource[],
  timesGps: Float64Array,
  evaluate: (source: ModelSource, rows: Uint32Array) => Promise<Float64Array>,
): Promise<Float64Array> {
  const values = new Float64Array(timesGps.length).fill(Number.NaN);
  const rows = new Uint32Array(timesGps.length);
  for (const source of models) {
    const { startGps, endGps } = source.window;
    let count = 0;
    for (let row = 0; row < timesGps.length; row++) {
      if (timesGps[row] >= startGps && timesGps[row] < endGps) rows[count++] = row;
    }
    if (count === 0) continue;
    const part = await evaluate(source, rows.subarray(0, count));
    for (let index = 0; index < count; index++) values[rows[index]] = part[index];
  }
  return values;
}
