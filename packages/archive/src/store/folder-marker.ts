import { randomUUID } from "node:crypto";
import { readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { errorCodeOf, unusableArchiveError } from "../archive-error";
import type { Engine } from "../catalogue/catalogue";
import { refuseNewerFormat } from "../catalogue/migrate-catalogue";
import { renameAndSync, translateDiskError, writeAndSync } from "./durable-files";

export const MARKER_FILE = "archive.json";

/** Ties a folder to its catalogue. With any other catalogue, all its files would look unused. */
export interface FolderMarker {
  format: number;
  id: string;
  catalogue: Engine | "backup";
  /** A backup's catalogue. Absent until the first backup into the folder has finished. */
  catalogueHash?: string;
}

export async function readMarker(folder: string): Promise<FolderMarker | undefined> {
  const path = join(folder, MARKER_FILE);
  let marker: FolderMarker | undefined;
  try {
    marker = JSON.parse(await readFile(path, "utf8"));
  } catch (error) {
    if (errorCodeOf(error) === "ENOENT") return undefined;
    if (!(error instanceof SyntaxError)) {
      throw unusableArchiveError(`${path} cannot be read (${errorCodeOf(error)}).`);
    }
  }
  if (typeof marker?.format !== "number") {
    throw unusableArchiveError(`${path} is damaged, or is not Ionoscope's.`);
  }
  refuseNewerFormat(marker.format, `The archive in ${folder}`);
  return marker;
}

export async function writeMarker(folder: string, marker: FolderMarker): Promise<void> {
  const path = join(folder, MARKER_FILE);
  const temporaryPath = `${path}.${randomUUID()}`;
  try {
    await writeAndSync(temporaryPath, [Buffer.from(`${JSON.stringify(marker, null, 2)}\n`)]);
    await renameAndSync(temporaryPath, path);
  } catch (error) {
    await rm(temporaryPath, { force: true }).catch(() => {});
    throw translateDiskError(error);
  }
}
