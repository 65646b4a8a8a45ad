import type { Command } from "commander";
import { withSelectionOptions } from "../options/selection-options";

export function addTecCommand(program: Command): void {
  withSelectionOptions(program.command("tec"))
    .description(
      "print levelled slant TEC as CSV, a row per sample; hardware biases are still in it",
    )
    .option("--json", "print one JSON document instead")
    .addHelpText("after", "\nExample:\n  ionoscope tec rinex/ orbits/ --stations DELF > delf.csv")
    .action(async (paths, options) => (await import("../actions/tec")).tec(paths, options));
}
