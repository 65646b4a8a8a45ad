#!/usr/bin/env node
import { ArchiveError } from "@ionoscope/archive/error";
import { InputError } from "@ionoscope/gnss";
import { Command, CommanderError } from "commander";
import { addBackupCommand } from "./commands/backup";
import { addExportCommand } from "./commands/export";
import { addFitCommand } from "./commands/fit";
import { addIngestCommand } from "./commands/ingest";
import { addInspectCommand } from "./commands/inspect";
import { addMigrateCommand } from "./commands/migrate";
import { addReportCommand } from "./commands/report";
import { addRestoreCommand } from "./commands/restore";
import { addServeCommand } from "./commands/serve";
import { addSimulateCommand } from "./commands/simulate";
import { addTecCommand } from "./commands/tec";
import { addValidateCommand } from "./commands/validate";
import { addWorkerCommand } from "./commands/worker";
import { EXIT_BAD_INPUT, EXIT_BAD_USAGE } from "./terminal/exit-status";
import { reporter } from "./terminal/reporter";

const program = new Command("ionoscope")
  .description("Ionosphere (VTEC) models from the GNSS files of a CORS network.")
  .version(process.env.IONOSCOPE_VERSION ?? "unbundled")
  .showHelpAfterError("Add --help to see the options.")
  .exitOverride();

// In the order of the help text.
addServeCommand(program);
addInspectCommand(program);
addTecCommand(program);
addFitCommand(program);
addValidateCommand(program);
addReportCommand(program);
addSimulateCommand(program);
addIngestCommand(program);
addExportCommand(program);
addWorkerCommand(program);
addBackupCommand(program);
addRestoreCommand(program);
addMigrateCommand(program);

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") process.exit();
  reporter.error(`The output could not be written (${error.code}).`);
  process.exit(EXIT_BAD_INPUT);
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_USAGE;
  else if (error instanceof InputError) reporter.error(error.message);
  else if (error instanceof ArchiveError) reporter.error(error.message);
  else throw error;
}
