import { InputError } from "@ionoscope/gnss";
import type { LeftOutScore } from "@ionoscope/ionosphere";
import { validateNetwork } from "@ionoscope/pipeline";
import { basisSettingsOf, type ModelOptions } from "../options/model-options";
import type { SelectionOptions } from "../options/selection-options";
import { printJson, printLines, printTable } from "../terminal/print";
import { reporter } from "../terminal/reporter";
import { withNetwork } from "./with-network";

interface ValidateOptions extends SelectionOptions, ModelOptions {
  leaveOut?: string[];
  json?: boolean;
}

function printScores(scores: readonly LeftOutScore[], simulated: boolean): void {
  printTable(
    [
      { heading: "station", value: (row) => row.station },
      { heading: "model", value: (row) => row.model },
      { heading: "dSTEC RMS", value: (row) => row.dstecRmsTecu, decimals: 3 },
      { heading: "no model", value: (row) => row.observedRmsTecu, decimals: 3 },
      {
        heading: "% in 2 sigma",
        value: (row) => (row.withinTwoSigma === null ? null : 100 * row.withinTwoSigma),
        decimals: 1,
      },
      { heading: "samples", value: (row) => row.count },
      { heading: "", value: () => (simulated ? "simulated" : "") },
    ],
    scores,
  );
  printLines([
    "",
    "dSTEC RMS is the error, in TECU, of the predicted change of slant TEC along the station's arcs.",
    "Arcs are cut at the windows for the classical models, and only at midnight for the others.",
  ]);
}

function warnOfGaps(
  scores: readonly LeftOutScore[],
  stations: readonly string[],
  models: readonly string[],
): void {
  for (const station of stations) {
    const missing = models.filter(
      (model) => !scores.some((row) => row.station === station && row.model === model),
    );
    if (missing.length > 0) {
      reporter.warn(
        `${station} has no score for ${missing.join(", ")}: the other stations have too little data at its times.`,
      );
    }
  }
}

export async function validate(paths: string[], options: ValidateOptions): Promise<void> {
  const { scores, simulated } = await withNetwork(
    paths,
    options,
    async ({ tracks, windows, products, runner }) => {
      const codes = tracks.map(({ station }) => station.code);
      const unknown = options.leaveOut?.filter((code) => !codes.includes(code)) ?? [];
      if (unknown.length > 0) {
        throw new InputError(
          "BAD_VALUE",
          `--leave-out names ${unknown.join(", ")}, but the stations with samples are ${codes.join(", ")}.`,
        );
      }
      const stations = codes.filter((code) => options.leaveOut?.includes(code) ?? true);
      const { biases, gim, klobuchar } = products;
      const settings = {
        kinds: options.model,
        windows,
        basis: basisSettingsOf(options),
        biases,
        gim,
        klobuchar,
      };
      const scores = await validateNetwork(
        { network: tracks, stations, options: settings },
        runner,
        reporter,
      );
      if (codes.length > 1) warnOfGaps(scores, stations, options.model);
      else
        reporter.error(
          `Leaving a station out takes at least two stations, and ${codes[0]} is the only one.`,
        );
      return { scores, simulated: tracks.some(({ station }) => station.simulated) };
    },
  );
  if (options.json) {
    const results = scores.map(
      ({ station, model, dstecRmsTecu, observedRmsTecu, count, withinTwoSigma }) => ({
        station,
        model,
        dstecRms: dstecRmsTecu,
        observedRms: observedRmsTecu,
        count,
        withinTwoSigma,
      }),
    );
    printJson({ simulated, results });
  } else if (scores.length > 0) printScores(scores, simulated);
  if (scores.length === 0 && !process.exitCode)
    throw new InputError("NO_OBSERVATIONS", "No station could be scored.");
}
