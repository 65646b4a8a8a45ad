import type { GpsSeconds } from "@ionoscope/gnss";
import { CLASSICAL_KINDS, KRIGING_MARGIN_SECONDS } from "@ionoscope/ionosphere";
import type { Change } from "../catalogue/catalogue";
import type { DayRow, JobRow } from "../catalogue/tables";
import { dayWindow } from "../days/day-window";
import { dayOverlaps } from "../days/read-days";
import { productsFor } from "../files/products-for";
import type { JobContext, StoreResult } from "../jobs/job-handler";
import type { PackedFits } from "../models/pack-fits";
import { listModels, modelRefOf } from "../models/read-fits";
import { storeFits } from "../models/store-fits";
import { requireNetwork } from "../networks/read-networks";
import { fingerprintOf, sha256Of } from "../store/hashes";
import type { TracksRef } from "../store/stored-refs";

const nothingToStore: StoreResult = async () => ({ outcome: "done" });

function readDay(
  { catalogue }: JobContext,
  networkId: string,
  dayGps: GpsSeconds,
): Promise<DayRow | undefined> {
  return catalogue.database
    .selectFrom("days")
    .selectAll()
    .where("networkId", "=", networkId)
    .where("dayGps", "=", dayGps)
    .executeTakeFirst();
}

/** `readHashes` change only when samples that the fit reads change. */
async function tracksAround(
  { catalogue, store }: JobContext,
  { networkId, dayGps }: DayRow,
  marginSeconds: number,
): Promise<{ refs: TracksRef[]; readHashes: string[] }> {
  const rows = await catalogue.database
    .selectFrom("stationDays")
    .select(["dayGps", "stationCode", "tracksHash", "headHash", "tailHash"])
    .where("networkId", "=", networkId)
    .where(dayOverlaps(dayWindow(dayGps, marginSeconds)))
    .orderBy("dayGps")
    .orderBy("stationCode")
    .execute();
  const refs: TracksRef[] = [];
  const readHashes: string[] = [];
  for (const { tracksHash: key, stationCode, ...row } of rows) {
    const readHash =
      row.dayGps === dayGps ? key : row.dayGps < dayGps ? row.tailHash : row.headHash;
    if (key === null || readHash === null) continue;
    // Named by its code, so that no stored model depends on what a station is called.
    refs.push({ key, path: store.pathOf("tracks", key), stationName: stationCode });
    readHashes.push(readHash);
  }
  return { refs, readHashes };
}

function storeWithDay(
  { networkId, dayGps }: DayRow,
  values: Partial<DayRow>,
  replaceFits: (change: Change) => Promise<void>,
): StoreResult {
  return async (change) => {
    const { numUpdatedRows } = await change.database
      .updateTable("days")
      .set(values)
      .where("networkId", "=", networkId)
      .where("dayGps", "=", dayGps)
      .executeTakeFirstOrThrow();
    // The day's last tracks may have been deleted in the meantime.
    if (numUpdatedRows > 0) await replaceFits(change);
    return { outcome: "done" };
  };
}

export async function runJointJob(context: JobContext, job: JobRow): Promise<StoreResult> {
  const day = await readDay(context, job.networkId, Number(job.dayGps));
  if (!day) return nothingToStore;
  const { networkId, dayGps } = day;
  const { windowSeconds } = (await requireNetwork(context.catalogue.database, networkId)).settings;
  const { refs, readHashes } = await tracksAround(context, day, 0);
  const products = await productsFor(context, networkId, dayWindow(dayGps), ["ionex"]);
  const jointInputs = fingerprintOf(readHashes, products.key, windowSeconds);
  if (jointInputs === day.jointInputs) return nothingToStore;

  const inputs = { dayGps, tracks: refs, products, windowSeconds };
  const packs = await context.runner.run("fitClassicalDay", inputs, { signal: context.signal });
  const scope = { networkId, dayGps, stationCode: "", kinds: CLASSICAL_KINDS };
  return storeWithDay(day, { jointInputs }, await storeFits(context.store, scope, packs));
}

async function announceRefit(
  context: JobContext,
  { networkId, dayGps }: DayRow,
  { bytes, entries: [{ revision, fileIndex }] }: PackedFits,
): Promise<void> {
  const { beforeRefit, store, signal } = context;
  if (!beforeRefit || bytes === null) return;
  const filter = { kinds: ["kriging" as const], atGps: dayGps };
  const [previous] = (await listModels(context, networkId, filter, { first: 1 })).items;
  if (!previous || previous.ref.key === revision) return;
  const next = modelRefOf(store, { revision, fileHash: sha256Of(bytes), fileIndex });
  await beforeRefit(previous.ref, next, signal);
}

export async function runKrigingJob(context: JobContext, job: JobRow): Promise<StoreResult> {
  const day = await readDay(context, job.networkId, Number(job.dayGps));
  if (!day) return nothingToStore;
  const { networkId, dayGps } = day;
  const { refs, readHashes } = await tracksAround(context, day, KRIGING_MARGIN_SECONDS);
  const products = await productsFor(context, networkId, dayWindow(dayGps), ["ionex", "bias"]);
  const krigingInputs = fingerprintOf(readHashes, products.key);
  if (krigingInputs === day.krigingInputs) return nothingToStore;

  const inputs = { dayGps, tracks: refs, products };
  const { signal } = context;
  const { packs, activity } = await context.runner.run("fitKrigingDay", inputs, { signal });
  const scope = { networkId, dayGps, stationCode: "", kinds: ["kriging" as const] };
  const values = { krigingInputs, activityJson: JSON.stringify(activity) };
  const replaceFits = await storeFits(context.store, scope, packs);
  await announceRefit(context, day, packs[0]);
  return storeWithDay(day, values, replaceFits);
}
