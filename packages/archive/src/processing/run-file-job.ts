import { describeAt } from "@ionoscope/gnss";
import type { Change } from "../catalogue/catalogue";
import { inBatches } from "../catalogue/in-batches";
import type { FileRow, JobRow } from "../catalogue/tables";
import { type CatalogueEntries, catalogueEntries } from "../files/catalogue-entries";
import { contentOf, followContent } from "../files/follow-content";
import { removeReplacedFiles } from "../files/remove-replaced-files";
import type { JobContext, StoreResult } from "../jobs/job-handler";
import { requestStationDays } from "../jobs/request-station-days";
import { assignStationCodes } from "../stations/assign-station-codes";
import { refreshStation } from "../stations/refresh-station";
import { storableText } from "../storable-text";

async function recordEntries(
  change: Change,
  { id, networkId }: FileRow,
  { reading, parts, listed, warnings, problems }: CatalogueEntries,
): Promise<void> {
  const { database } = change;
  const before = await contentOf(database, [id]);
  await database.deleteFrom("parts").where("fileId", "=", id).execute();
  await database.deleteFrom("listedStations").where("fileId", "=", id).execute();
  for (const old of before.parts) {
    const part = parts.at(old.partIndex);
    if (part?.name !== old.name) continue;
    // A station that was deleted stays deleted when its zip is read again.
    if (old.claimedCode === null) part.claimedCode = null;
    else if (old.claimedCode === part.claimedCode) part.stationCode = old.stationCode;
  }
  for (const batch of inBatches(parts)) await database.insertInto("parts").values(batch).execute();
  for (const batch of inBatches(listed)) {
    await database.insertInto("listedStations").values(batch).execute();
  }
  await database
    .updateTable("files")
    .set({
      reading,
      warningsJson: JSON.stringify(warnings),
      problemsJson: JSON.stringify(problems),
    })
    .where("id", "=", id)
    .execute();

  for (const claimedCode of new Set(parts.flatMap((part) => part.claimedCode ?? []))) {
    const stations = await assignStationCodes(change, networkId, claimedCode);
    for (const code of stations) await refreshStation(change, networkId, code);
    if (stations.length > 0) await requestStationDays(change, networkId, { stations });
  }
  await followContent(change, networkId, before);
}

/** Finds out what a file holds, unless that is known, and queues what follows from it. */
export async function runFileJob(context: JobContext, job: JobRow): Promise<StoreResult> {
  const { catalogue, store, runner, signal } = context;
  const file = await catalogue.database
    .selectFrom("files")
    .selectAll()
    .where("id", "=", job.fileId)
    .executeTakeFirst();
  if (!file) return async () => ({ outcome: "done" });

  let entries: CatalogueEntries | undefined;
  if (file.reading === "pending") {
    const input = { name: file.name, path: store.pathOf("originals", file.sha256) };
    entries = catalogueEntries(file, await runner.run("describeOriginal", input, { signal }));
  }
  return async (change) => {
    if (entries) await recordEntries(change, file, structuredClone(entries));
    await followContent(change, file.networkId, await contentOf(change.database, [file.id]));
    await removeReplacedFiles(change, file);
    if ((entries ?? file).reading !== "failed") return { outcome: "done" };
    const [problem] = entries?.problems ?? JSON.parse(file.problemsJson);
    return { outcome: "refused", error: storableText(describeAt(problem, problem.reason)) };
  };
}
