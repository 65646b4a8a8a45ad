import { MODEL_KINDS } from "@ionoscope/ionosphere";
import { type Command, Option } from "commander";
import { withModelOptions } from "../options/model-options";
import { parseSatellites } from "../options/parse-values";
import { withSelectionOptions } from "../options/selection-options";

export function addReportCommand(program: Command): void {
  withModelOptions(withSelectionOptions(program.command("report")), MODEL_KINDS)
    .description("write the comparison of models and stations as one HTML page")
    .requiredOption("--out <FILE.html>", "the page to write")
    .addOption(
      new Option(
        "--preset <NAME>",
        "the window and satellites of a published study, beside its figures",
      )
        .choices(["harbin"])
        .conflicts(["from", "to", "window", "satellites"]),
    )
    .option(
      "--plot <G02,G10>",
      "satellites whose tracks are drawn (default: six long passes)",
      parseSatellites,
    )
    .option("--title <TEXT>", "the page's heading")
    .addHelpText(
      "after",
      "\nExamples:\n  ionoscope report rinex/ orbits/ --out day.html\n  ionoscope simulate --out harbin && ionoscope report harbin --preset harbin --out harbin.html",
    )
    .hook("preAction", (self) => {
      if (self.opts<{ model: string[] }>().model.some((kind) => kind !== "kriging")) return;
      self.error(
        "error: the report compares single-station models. Name at least one besides kriging.",
      );
    })
    .action(async (paths, options) => (await import("../actions/report")).report(paths, options));
}
