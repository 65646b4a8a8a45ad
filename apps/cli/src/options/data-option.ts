import type { ArchiveLocation } from "@ionoscope/archive";
import type { Command } from "commander";
import { parsePath } from "./parse-values";

export interface DataOptions {
  data: string;
}

/** For every command that uses the archive. */
export function withDataOption(command: Command): Command {
  return command.option("--data <DIR>", "the archive's folder", parsePath, "./ionoscope-data");
}

export function archiveLocation({ data }: DataOptions): ArchiveLocation {
  return { dataDir: data, databaseUrl: process.env.DATABASE_URL };
}
