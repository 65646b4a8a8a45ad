import { createWriteStream } from "node:fs";
import { lstat, rename, rm } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { ApiError, parseExportRequest, planExport, writeExport } from "@ionoscope/api/exports";
import { openArchive, requireArchive } from "@ionoscope/archive";
import { InputError } from "@ionoscope/gnss";
import type { Command } from "commander";
import type { ExportOptions } from "../commands/export";
import { asUsage } from "../options/as-usage";
import { archiveLocation } from "../options/data-option";
import { reporter } from "../terminal/reporter";
import { explainWriteFailure } from "./explain-write-failure";

type Chunks = ReturnType<typeof writeExport>;

/** Only what memory allows. URLs have lower limits. */
const LIMITS = { maxGridValues: 100_000_000, maxStationDays: Infinity };

/** A reader of `path` never sees half a file, and a failure leaves an older one as it was. */
async function writeWhole(path: string, chunks: Chunks): Promise<void> {
  // A link, such as /dev/stdout, or a device is written through: renaming would replace it.
  const existing = await lstat(path).catch(() => undefined);
  if (existing && !existing.isFile()) return pipeline(chunks, createWriteStream(path));
  const partialPath = `${path}.${process.pid}.partial`;
  try {
    await pipeline(chunks, createWriteStream(partialPath));
    await rename(partialPath, path);
  } finally {
    await rm(partialPath, { force: true });
  }
}

export async function exportFile(options: ExportOptions, command: Command): Promise<void> {
  const { data, network, out, ...values } = options;
  const request = asUsage(command, () => parseExportRequest(values));
  await requireArchive(data);
  const archive = await openArchive(archiveLocation(options));
  try {
    const plan = await planExport(archive, network, request, LIMITS);
    if (plan.network.simulated) reporter.note("This export holds SIMULATED data.");
    if (out === "-") await pipeline(writeExport(plan), process.stdout, { end: false });
    else await writeWhole(out, writeExport(plan)).catch(explainWriteFailure(out));
  } catch (error) {
    throw error instanceof ApiError ? new InputError("BAD_VALUE", error.message) : error;
  } finally {
    await archive.close();
  }
}
