import { formatGpsDate } from "@ionoscope/gnss";
import { CLASSICAL_KINDS } from "@ionoscope/ionosphere";
import type { Change } from "../catalogue/catalogue";
import { toJsonColumn } from "../catalogue/json-column";
import type { JobRow, StationDayRow } from "../catalogue/tables";
import { dayWindow } from "../days/day-window";
import { refreshDay } from "../days/refresh-day";
import { productsFor } from "../files/products-for";
import type { JobContext, StoreResult } from "../jobs/job-handler";
import { storeFits } from "../models/store-fits";
import { requireNetwork } from "../networks/read-networks";
import { refreshStation } from "../stations/refresh-station";
import { storableText } from "../storable-text";
import { fingerprintOf } from "../store/hashes";
import { keepFiles } from "../store/keep-files";
import type { BuiltStationDay } from "./build-station-day";
import { trackInputsOf } from "./track-inputs";

type Subject = Pick<StationDayRow, "networkId" | "dayGps" | "stationCode">;

async function storeTracks(
  { store }: JobContext,
  { state, problem, warnings, quality, tracks }: BuiltStationDay,
): Promise<Omit<StationDayRow, keyof Subject | "tracksInputs" | "modelsInputs">> {
  return {
    state,
    problemJson: toJsonColumn(problem),
    warningsJson: JSON.stringify(warnings),
    qualityJson: JSON.stringify(quality),
    tracksHash: tracks && (await store.put("tracks", [tracks.bytes])).hash,
    headHash: tracks?.headHash ?? null,
    tailHash: tracks?.tailHash ?? null,
    positionJson: toJsonColumn(tracks?.position),
    overruledPositionJson: toJsonColumn(tracks?.overruledPosition),
    startGps: tracks?.span.startGps ?? null,
    endGps: tracks?.span.endGps ?? null,
    sampleCount: tracks?.sampleCount ?? 0,
    satellites: tracks?.satellites.join(" ") ?? "",
  };
}

async function recordRefusals(
  { database }: Change,
  { networkId, dayGps, stationCode }: Subject,
  { refusals }: BuiltStationDay,
): Promise<void> {
  const parts = database
    .updateTable("parts")
    .where("networkId", "=", networkId)
    .where("stationCode", "=", stationCode)
    .where("endGps", ">", dayGps)
    .where("firstDayGps", "=", dayGps);
  await parts.set({ refusal: null }).where("refusal", "is not", null).execute();
  for (const { file = "", reason } of refusals) {
    await parts
      .set({ refusal: storableText(reason) })
      .where("name", "=", storableText(file))
      .execute();
  }
}

/** Brings one station's day up to date: its tracks, then its own classical models. */
export async function runStationJob(context: JobContext, job: JobRow): Promise<StoreResult> {
  const { catalogue, store, runner, signal } = context;
  const { networkId } = job;
  const [dayGps, stationCode] = [Number(job.dayGps), String(job.stationCode)];
  const subject = { networkId, dayGps, stationCode };
  const network = await requireNetwork(catalogue.database, networkId);
  const before = await catalogue.database
    .selectFrom("stationDays")
    .selectAll()
    .where((row) => row.and(subject))
    .executeTakeFirst();

  const inputs = await trackInputsOf(context, network, stationCode, dayGps);
  let day = inputs && before;
  let built: BuiltStationDay | null = null;
  if (inputs && inputs.key !== before?.tracksInputs) {
    built = await runner.run("buildStationDay", inputs, { signal });
    const fingerprints = { tracksInputs: inputs.key, modelsInputs: null };
    day = built
      ? { ...subject, ...fingerprints, ...(await storeTracks(context, built)) }
      : undefined;
  }

  const tracksHash = day?.tracksHash;
  const { windowSeconds } = network.settings;
  const products = await productsFor(context, networkId, dayWindow(dayGps), ["ionex"]);
  const modelsInputs = fingerprintOf(tracksHash, products.key, windowSeconds);
  let replaceFits: ((change: Change) => Promise<void>) | undefined;
  if (modelsInputs !== before?.modelsInputs) {
    const tracks = tracksHash
      ? [{ key: tracksHash, path: store.pathOf("tracks", tracksHash), stationName: stationCode }]
      : [];
    const request = { dayGps, tracks, products, windowSeconds };
    const packs = tracksHash ? await runner.run("fitClassicalDay", request, { signal }) : [];
    replaceFits = await storeFits(store, { ...subject, kinds: CLASSICAL_KINDS }, packs);
  }

  return async (change) => {
    const { database } = change;
    if (day !== before || replaceFits) {
      if (tracksHash) await keepFiles(change, store, "tracks", [tracksHash]);
      await database
        .deleteFrom("stationDays")
        .where((row) => row.and(subject))
        .execute();
      if (day)
        await database
          .insertInto("stationDays")
          .values({ ...day, modelsInputs })
          .execute();
    }
    if (built) await recordRefusals(change, subject, built);
    await replaceFits?.(change);
    await refreshStation(change, networkId, stationCode);
    await refreshDay(change, networkId, dayGps);
    if (day?.state !== "failed") return { outcome: "done" };
    const { reason } = JSON.parse(String(day.problemJson));
    const error = storableText(`${stationCode}, ${formatGpsDate(dayGps)}: ${reason}`);
    return { outcome: "refused", error };
  };
}
