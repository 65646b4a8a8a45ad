import { describeFile, type InputFile, type TaskRunner } from "@ionoscope/pipeline";
import { requireReadable } from "../store/require-readable";
import { buildStationDay } from "./build-station-day";
import { fitClassicalDay, fitKrigingDay } from "./fit-day";

async function describeOriginal(file: InputFile): ReturnType<typeof describeFile> {
  const parts = await describeFile(file);
  requireReadable(parts.flatMap((part) => (part.kind === "unusable" ? [part.problem] : [])));
  return parts;
}

/** The heavy part of each job. Tasks read stored files, and write nothing. */
export const archiveTasks = { describeOriginal, buildStationDay, fitClassicalDay, fitKrigingDay };

export type ArchiveTasks = typeof archiveTasks;
export type ArchiveRunner = TaskRunner<ArchiveTasks>;
