import type { Command } from "commander";
import { withDataOption } from "../options/data-option";

const HELP = `
Stop whatever uses the archive first. Its files stay where they are.

Example:
  DATABASE_URL=postgres://ionoscope@db/ionoscope ionoscope migrate --data /mnt/ionoscope`;

export function addMigrateCommand(program: Command): void {
  withDataOption(program.command("migrate"))
    .description("move the archive's catalogue from SQLite to the PostgreSQL in DATABASE_URL")
    .addHelpText("after", HELP)
    .action(async (options, command: Command) => {
      const databaseUrl =
        process.env.DATABASE_URL || command.error("error: set DATABASE_URL to an empty database.");
      await (await import("../actions/transfer")).migrate(options, databaseUrl);
    });
}
