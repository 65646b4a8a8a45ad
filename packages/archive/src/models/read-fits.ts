import { SECONDS_PER_DAY } from "@ionoscope/gnss";
import type { SelectQueryBuilder } from "kysely";
import { closeWindow, isAmong, searchable } from "../catalogue/conditions";
import { inBatches } from "../catalogue/in-batches";
import type { Page, PageRequest } from "../catalogue/page";
import { type PageOrder, readPage } from "../catalogue/read-page";
import type { FitRow, Tables } from "../catalogue/tables";
import type { Storage } from "../open-storage";
import type { FileStore } from "../store/file-store";
import type { ModelRef } from "../store/stored-refs";
import type { ModelFilter, ModelRecord, RefusedFitRecord } from "./model-record";

type FitQuery = SelectQueryBuilder<Tables, "fits", FitRow>;

function selectFits(storage: Storage, networkId: string, filter: ModelFilter): FitQuery {
  const { stations, joint, atGps } = filter;
  const { startGps, endGps } = closeWindow(filter.window);
  let query = storage.catalogue.database
    .selectFrom("fits")
    .selectAll()
    .where("networkId", "=", searchable(networkId))
    .where(isAmong("kind", filter.kinds))
    // No window is longer than a day: the bound on the start lets the index do the work.
    .where("startGps", ">", Math.max(startGps, atGps ?? startGps) - SECONDS_PER_DAY)
    .where("startGps", "<", endGps)
    .where("endGps", ">", startGps);
  if (atGps !== undefined) query = query.where("startGps", "<=", atGps).where("endGps", ">", atGps);
  if (stations) {
    const codes = stations.filter((code) => code !== "");
    return query.where(isAmong("stationCode", joint ? [...codes, ""] : codes));
  }
  return joint === undefined ? query : query.where("stationCode", joint ? "=" : "!=", "");
}

function orderOf({ newestFirst = false }: ModelFilter): PageOrder<FitRow> {
  return {
    columns: [
      ["startGps", "number"],
      ["stationCode", "string"],
      ["kind", "string"],
    ],
    descending: newestFirst,
  };
}

function toFit<Fit>({ id, networkId, dayGps, kind, startGps, endGps, ...row }: FitRow): Fit {
  const stationCode = row.stationCode || null;
  const window = { startGps, endGps };
  return { id, networkId, dayGps, stationCode, kind, window, ...JSON.parse(row.summaryJson) };
}

export function modelRefOf(
  store: FileStore,
  { revision, fileHash, fileIndex }: Pick<FitRow, "revision" | "fileHash" | "fileIndex">,
): ModelRef {
  const path = store.pathOf("models", String(fileHash));
  return { key: String(revision), path, index: Number(fileIndex) };
}

function toModel({ store }: Storage, row: FitRow): ModelRecord {
  return { ...toFit<ModelRecord>(row), ref: modelRefOf(store, row) };
}

export function listModels(
  storage: Storage,
  networkId: string,
  filter: ModelFilter,
  page: PageRequest,
): Promise<Page<ModelRecord>> {
  const query = selectFits(storage, networkId, filter).where("revision", "is not", null);
  return readPage(query, orderOf(filter), page, (rows) => rows.map((row) => toModel(storage, row)));
}

export function listRefusedFits(
  storage: Storage,
  networkId: string,
  filter: ModelFilter,
  page: PageRequest,
): Promise<Page<RefusedFitRecord>> {
  const query = selectFits(storage, networkId, filter).where("revision", "is", null);
  return readPage(query, orderOf(filter), page, (rows) => rows.map(toFit<RefusedFitRecord>));
}

export async function countModelsByStation(
  storage: Storage,
  networkId: string,
  filter: ModelFilter,
): Promise<Map<string, number>> {
  const rows = await selectFits(storage, networkId, filter)
    .where("revision", "is not", null)
    .where("stationCode", "!=", "")
    .clearSelect()
    .select(({ fn }) => ["stationCode", fn.countAll().as("count")])
    .groupBy("stationCode")
    .execute();
  return new Map(rows.map((row) => [row.stationCode, Number(row.count)]));
}

export async function getModels(
  storage: Storage,
  ids: readonly string[],
): Promise<(ModelRecord | undefined)[]> {
  const models = new Map<string, ModelRecord>();
  for (const batch of inBatches(ids)) {
    const rows = await storage.catalogue.database
      .selectFrom("fits")
      .selectAll()
      .where(isAmong("id", batch))
      .where("revision", "is not", null)
      .execute();
    for (const row of rows) models.set(row.id, toModel(storage, row));
  }
  return ids.map((id) => models.get(id));
}
