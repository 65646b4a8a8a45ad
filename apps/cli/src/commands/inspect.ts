import type { Command } from "commander";

export function addInspectCommand(program: Command): void {
  program
    .command("inspect")
    .description("say what a file holds; given orbits too, how good its observations are")
    .argument("<FILE>", "any file that Ionoscope reads, packed or not")
    .argument(
      "[ORBITS...]",
      "navigation or SP3 files, or folders with them (default: those beside FILE)",
    )
    .option("--no-quality", "only describe the file")
    .option("--json", "print one JSON document")
    .action(async (path, orbitPaths, options) =>
      (await import("../actions/inspect")).inspect(path, orbitPaths, options),
    );
}
