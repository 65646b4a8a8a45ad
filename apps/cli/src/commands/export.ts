import type { Command } from "commander";
import { withDataOption } from "../options/data-option";
import { parsePath } from "../options/parse-values";

/** The others are passed on as text, to be read as the parameters of an export URL are. */
export interface ExportOptions extends Record<string, string | undefined> {
  data: string;
  network: string;
  out: string;
}

const HELP = `
Examples:
  ionoscope export --network harbin --format ionex --out harb2620.07i
  ionoscope export --network harbin --format geotiff --time 2007-09-19T06:00:00 --out vtec.tif
  ionoscope export --network harbin --format csv --stations HAXI --out -`;

export function addExportCommand(program: Command): void {
  withDataOption(program.command("export"))
    .description("write a network's maps, samples, stations or biases to a file")
    .requiredOption("--network <ID>", "the network")
    .requiredOption("--format <F>", "ionex, geotiff, geojson, csv, parquet or bias-sinex")
    .requiredOption("--out <FILE>", "where to write; - for standard output", parsePath)
    .option("--model <KIND>", "kriging (default), plane, quadratic, harmonic or polynomial")
    .option("--station <CODE>", "this station's own classical model instead of the joint fit")
    .option("--from <TIME>", "start, in GPS time or with Z or an offset (default: the newest day)")
    .option("--to <TIME>", "end, not included (default: the end of that day)")
    .option("--time <TIME>", "a single map (default for geotiff and geojson: the newest)")
    .option("--table <ROWS>", "samples (default for csv, parquet), grid (for geojson) or stations")
    .option(
      "--interval <DURATION>",
      "between maps (default: 15m), or between samples (default: all)",
    )
    .option("--step <DEG>", "between grid nodes (default: ionex 1, geotiff 0.25, else 0.5)")
    .option("--bbox <W,S,E,N>", "the area (default: all that the stations see)")
    .option("--height <KM>", "the shell of kriging as ionex (default: what fits the data best)")
    .option("--stations <A,B>", "only these stations' samples")
    .option("--satellites <G02,G06>", "only these satellites' samples")
    .option("--systems <G,E>", "only these constellations' samples")
    .addHelpText("after", HELP)
    .action(async (options, command) =>
      (await import("../actions/export")).exportFile(options, command),
    );
}
