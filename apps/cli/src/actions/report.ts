import { mkdir, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { InputError, type SatelliteId } from "@ionoscope/gnss";
import { HARBIN_STUDY } from "@ionoscope/simulator";
import type { ModelOptions } from "../options/model-options";
import type { SelectionOptions } from "../options/selection-options";
import { gatherReport } from "../report/gather-report";
import { renderReport } from "../report/render-report";
import { printLines } from "../terminal/print";
import { messagesSoFar } from "../terminal/reporter";
import { explainWriteFailure } from "./explain-write-failure";
import { withNetwork } from "./with-network";

interface ReportOptions extends SelectionOptions, ModelOptions {
  out: string;
  preset?: "harbin";
  plot?: SatelliteId[];
  title?: string;
}

const quoted = (word: string): string =>
  /^[\w./:,=+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

export async function report(paths: string[], options: ReportOptions): Promise<void> {
  const { out } = options;
  if (!/\.html?$/i.test(out)) {
    // `--out *.rnx` would otherwise write over the first of the inputs.
    throw new InputError("BAD_VALUE", "The report is a web page, so its name must end in .html.", {
      file: out,
    });
  }
  await mkdir(dirname(out), { recursive: true }).catch(explainWriteFailure(out));

  const preset = options.preset ? HARBIN_STUDY : undefined;
  const presetSelection = preset && {
    from: preset.window.startGps,
    to: preset.window.endGps,
    window: preset.window.endGps - preset.window.startGps,
    stations: options.stations ?? Object.keys(preset.satellitesByStation),
  };
  // Every satellite is read, since the advice for a weak fit comes from those that it left out.
  const selection = { ...options, ...presetSelection, satellites: undefined };
  const content = await withNetwork(paths, selection, (workbench) =>
    gatherReport(workbench, { ...options, preset }),
  );
  const page = renderReport({
    ...content,
    title: options.title ?? (preset ? "The Harbin study" : "Comparison of ionosphere models"),
    program: `Ionoscope ${process.env.IONOSCOPE_VERSION}`,
    command: ["ionoscope", ...process.argv.slice(2).map(quoted)].join(" "),
    // The page says at its top that the data is simulated.
    notes: messagesSoFar()
      .filter((message) => !/^note: .*SIMULATED data/.test(message))
      .map((message) => message.replace(/^note: /, "")),
  });
  await writeFile(out, page).catch(explainWriteFailure(out));
  printLines([`Wrote ${out}`]);
}
