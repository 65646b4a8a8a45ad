import type { Command } from "commander";
import { withDataOption } from "../options/data-option";

export function addRestoreCommand(program: Command): void {
  withDataOption(program.command("restore"))
    .description("make a new archive from a backup, on SQLite or PostgreSQL")
    .argument("<BACKUP>", "a folder made by `ionoscope backup`")
    .addHelpText("after", "\nExample:\n  ionoscope restore /mnt/backups/ionoscope --data restored")
    .action(async (folder, options) =>
      (await import("../actions/transfer")).restore(folder, options),
    );
}
