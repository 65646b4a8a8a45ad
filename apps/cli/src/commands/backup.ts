import type { Command } from "commander";
import { withDataOption } from "../options/data-option";
import { parsePath } from "../options/parse-values";

export function addBackupCommand(program: Command): void {
  withDataOption(program.command("backup"))
    .description("copy the archive as it is at one moment; servers can keep running")
    .requiredOption(
      "--out <DIR>",
      "an empty folder, or an earlier backup to bring up to date",
      parsePath,
    )
    .addHelpText("after", "\nExample:\n  ionoscope backup --out /mnt/backups/ionoscope")
    .action(async (options) => (await import("../actions/transfer")).backup(options));
}
