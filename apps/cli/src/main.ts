#!/usr/bin/env node
import { InputError } from "@ionoscope/gnss";
import { Command, CommanderError } from "commander";
import { addFitCommand } from "./commands/fit";
import { addInspectCommand } from "./commands/inspect";
import { addSimulateCommand } from "./commands/simulate";
import { addTecCommand } from "./commands/tec";
import { EXIT_BAD_INPUT, EXIT_BAD_USAGE } from "./terminal/exit-status";
import { reporter } from "./terminal/reporter";

const program = new Command("ionoscope")
  .description("Ionosphere (VTEC) models from the GNSS files of a CORS network.")
  .version(process.env.IONOSCOPE_VERSION ?? "unbundled")
  .showHelpAfterError("Add --help to see the options.")
  .exitOverride();

// In the order of the help text.
addInspectCommand(program);
addTecCommand(program);
addFitCommand(program);
addSimulateCommand(program);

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
  else throw error;
}
