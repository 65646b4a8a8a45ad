import { resolve, sep } from "node:path";
import { type Archive, type ArchiveTasks, checkNetwork, openArchive } from "@ionoscope/archive";
import { InputError } from "@ionoscope/gnss";
import { createWorkerPool, type FoundFile, findInputFiles } from "@ionoscope/pipeline";
import type { Command } from "commander";
import type { IngestOptions } from "../commands/ingest";
import { asUsage } from "../options/as-usage";
import { archiveLocation } from "../options/data-option";
import { reporter } from "../terminal/reporter";
import { reportIngest } from "./ingest-report";
import { makeOptimisingCheaper } from "./make-optimising-cheaper";

/** Each batch is one transaction, and a run that is cut short keeps those that it finished. */
const FILES_AT_A_TIME = 100;

function filesAmong(paths: string[], dataDir: string): FoundFile[] {
  const { files, problems } = findInputFiles(paths);
  for (const problem of problems) reporter.problem(problem);
  // `ingest .` must not swallow the archive that lies in the same folder.
  const isInArchive = (path: string): boolean => resolve(path).startsWith(resolve(dataDir) + sep);
  return paths.some(isInArchive) ? files : files.filter(({ path }) => !isInArchive(path));
}

/** Returns the files' ids. One that cannot be read is reported, and the others go on. */
async function store(archive: Archive, networkId: string, files: FoundFile[]): Promise<string[]> {
  try {
    return (await archive.addFiles(networkId, files)).map((file) => file.id);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (files.length === 1) {
      reporter.problem({ ...error.problem, file: files[0].path });
      return [];
    }
    const ids: string[] = [];
    for (const file of files) ids.push(...(await store(archive, networkId, [file])));
    return ids;
  }
}

export async function ingest(
  paths: string[],
  options: IngestOptions,
  command: Command,
): Promise<void> {
  const { network: networkId, name, window: windowSeconds, systems, height, mask } = options;
  const details = {
    name,
    settings: { windowSeconds, systems, shellHeightKm: height, maskDeg: mask },
  };
  asUsage(command, () => checkNetwork(networkId, details));
  const files = filesAmong(paths, options.data);
  if (files.length === 0) throw new InputError("NO_OBSERVATIONS", "There are no files to ingest.");
  const archive = await openArchive(archiveLocation(options));
  makeOptimisingCheaper();
  const runner = createWorkerPool<ArchiveTasks>(new URL("./archive-worker.js", import.meta.url), {
    threads: options.jobs,
    startAtOnce: true,
  });
  try {
    await archive.ensureNetwork(networkId, details);
    await archive.updateNetwork(networkId, details);
    const ids: string[] = [];
    for (let start = 0; start < files.length; start += FILES_AT_A_TIME) {
      ids.push(...(await store(archive, networkId, files.slice(start, start + FILES_AT_A_TIME))));
      reporter.progress(
        "Storing files",
        Math.min(start + FILES_AT_A_TIME, files.length),
        files.length,
      );
    }
    const atStart = await archive.countJobs(networkId);
    await archive.processPending(networkId, {
      runner,
      onProgress({ queued, running, done, failed }) {
        const finished = Math.max(0, done + failed - atStart.done - atStart.failed);
        reporter.progress("Running jobs", finished, finished + queued + running);
      },
    });
    await reportIngest(archive, networkId, ids, options.json ?? false);
  } finally {
    await archive.close();
    await runner.close();
  }
}
