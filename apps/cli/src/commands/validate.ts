import { MODEL_KINDS } from "@ionoscope/ionosphere";
import type { Command } from "commander";
import { withModelOptions } from "../options/model-options";
import { parseStations } from "../options/parse-values";
import { withSelectionOptions } from "../options/selection-options";

export function addValidateCommand(program: Command): void {
  withModelOptions(withSelectionOptions(program.command("validate")), MODEL_KINDS)
    .description("score each model at a station that it never saw, for every station in turn")
    .option(
      "--leave-out <A,B>",
      "score only these stations; the others still take part in the fits",
      parseStations,
    )
    .option("--json", "print one JSON document")
    .addHelpText(
      "after",
      "\nA global map (IONEX) and the broadcast Klobuchar model are scored too, where their files are given.\n" +
        "\nExample:\n  ionoscope validate rinex/ orbits/ --model polynomial,kriging --systems G",
    )
    .action(async (paths, options) =>
      (await import("../actions/validate")).validate(paths, options),
    );
}
