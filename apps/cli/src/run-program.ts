import { ArchiveError } from "@ionoscope/archive/error";
import { InputError } from "@ionoscope/gnss";
import { Command, CommanderError } from "commander";
import { EXIT_BAD_INPUT, EXIT_BAD_USAGE } from "./terminal/exit-status";
import { reporter } from "./terminal/reporter";

/** Runs the command that the arguments name, and turns its outcome into an exit status. */
export async function runProgram(commands: readonly ((program: Command) => void)[]): Promise<void> {
  const program = new Command("ionoscope")
    .description("Ionosphere (VTEC) models from the GNSS files of a CORS network.")
    .version(process.env.IONOSCOPE_VERSION ?? "unbundled")
    .showHelpAfterError("Add --help to see the options.")
    .exitOverride();

  for (const addCommand of commands) addCommand(program);

  // A reader that has seen enough, such as `head`, is no failure.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") process.exit();
    reporter.error(`The output could not be written (${error.code}).`);
    process.exit(EXIT_BAD_INPUT);
  });

  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError)
      process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_USAGE;
    else if (error instanceof InputError) reporter.error(error.message);
    else if (error instanceof ArchiveError) reporter.error(error.message);
    else throw error;
  }
}
