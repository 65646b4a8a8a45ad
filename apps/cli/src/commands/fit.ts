import { CLASSICAL_KINDS } from "@ionoscope/ionosphere";
import type { Command } from "commander";
import { withModelOptions } from "../options/model-options";
import { withSelectionOptions } from "../options/selection-options";

export function addFitCommand(program: Command): void {
  withModelOptions(withSelectionOptions(program.command("fit")), CLASSICAL_KINDS)
    .description("fit VTEC models to each station in each window")
    .option("--joint", "fit all stations together (kriging always is)")
    .option("--json", "print one JSON document, with coefficients, biases and cross scores")
    .addHelpText(
      "after",
      "\nExample:\n  ionoscope fit rinex/ orbits/ --model quadratic,kriging --systems G,E",
    )
    .action(async (paths, options) => (await import("../actions/fit")).fit(paths, options));
}
