import {
  backUpArchive,
  type CopyReport,
  moveToPostgresql,
  restoreArchive,
} from "@ionoscope/archive";
import { archiveLocation, type DataOptions } from "../options/data-option";
import { printLines } from "../terminal/print";
import { reporter } from "../terminal/reporter";

const showProgress = (done: number, total: number): void =>
  reporter.progress("Copying files", done, total);

function reportDamage({ damaged }: CopyReport, folder: string): void {
  for (const file of damaged) reporter.error(`${folder}: ${file} is missing or damaged.`);
  if (damaged.length === 0) return;
  reporter.note(
    "Everything else was copied. Ingest lost originals again; reprocess a network to rebuild its tracks and models.",
  );
}

export async function backup(options: DataOptions & { out: string }): Promise<void> {
  const report = await backUpArchive(archiveLocation(options), options.out, showProgress);
  reportDamage(report, options.data);
  const files = report.files - report.damaged.length;
  printLines([
    `The backup in ${options.out} has ${files} files, ${report.copiedFiles} of them new.`,
  ]);
}

export async function restore(folder: string, options: DataOptions): Promise<void> {
  const report = await restoreArchive(folder, archiveLocation(options), showProgress);
  reportDamage(report, folder);
  printLines([`Restored ${report.files - report.damaged.length} files into ${options.data}.`]);
}

export async function migrate({ data }: DataOptions, databaseUrl: string): Promise<void> {
  const oldCatalogue = await moveToPostgresql({ dataDir: data, databaseUrl });
  printLines([
    "The catalogue is in PostgreSQL. From now on, set DATABASE_URL for every command.",
    `The old one is no longer used and can be deleted: ${oldCatalogue}`,
  ]);
}
