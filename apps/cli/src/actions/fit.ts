import { InputError } from "@ionoscope/gnss";
import { WEAK_DILUTION } from "@ionoscope/ionosphere";
import { fitNetwork } from "@ionoscope/pipeline";
import { basisSettingsOf, type ModelOptions } from "../options/model-options";
import type { SelectionOptions } from "../options/selection-options";
import { type PrintedColumn, printJson, printLines, printTable } from "../terminal/print";
import { reporter } from "../terminal/reporter";
import { type FitDocument, type FitRow, fitDocument } from "./fit-document";
import { withNetwork } from "./with-network";

interface FitOptions extends SelectionOptions, ModelOptions {
  joint?: boolean;
  json?: boolean;
}

const FIT_COLUMNS: PrintedColumn<FitRow>[] = [
  { heading: "station", value: (row) => row.station ?? "(all)" },
  { heading: "start", value: (row) => row.start },
  { heading: "model", value: (row) => row.model },
  { heading: "samples", value: (row) => row.observations },
  { heading: "m0", value: (row) => row.m0, decimals: 3 },
  { heading: "mean VTEC", value: (row) => row.meanVtec, decimals: 2 },
  { heading: "dilution", value: (row) => row.dilution, decimals: 1 },
];
const GIM_COLUMNS: PrintedColumn<FitRow>[] = [
  { heading: "GIM mean", value: (row) => row.gim?.mean, decimals: 2 },
  { heading: "GIM RMS", value: (row) => row.gim?.rms, decimals: 2 },
];
const REMARKS_COLUMN: PrintedColumn<FitRow> = {
  heading: "",
  value: ({ simulated, dilution }) =>
    [simulated && "simulated", (dilution ?? 0) > WEAK_DILUTION && "weak geometry"]
      .filter(Boolean)
      .join(", "),
};

function printFits({ fits, biases, biasDatum }: FitDocument): void {
  printTable(
    [...FIT_COLUMNS, ...(fits.some(({ gim }) => gim) ? GIM_COLUMNS : []), REMARKS_COLUMN],
    fits,
  );
  printLines(["", "TEC is in TECU, and times are GPS time."]);
  if (biases.length === 0) return;
  printLines([""]);
  printTable(
    [
      {
        heading: "bias of",
        value: (row) => [row.station, row.satellite].filter(Boolean).join(" "),
      },
      { heading: "system", value: (row) => row.system },
      { heading: "codes", value: (row) => row.codes },
      { heading: "channel", value: (row) => row.glonassChannel },
      { heading: "start", value: (row) => row.start },
      { heading: "ns", value: (row) => row.ns, decimals: 2 },
      { heading: "sigma", value: (row) => row.sigma, decimals: 2 },
    ],
    biases,
  );
  const datums = biasDatum.map(
    ({ system, codes, source }) =>
      `${system} ${codes}: satellite biases ${source === "product" ? "follow the bias product" : "sum to zero"}.`,
  );
  printLines(["", ...new Set(datums)]);
}

function reportDoubts({ fits, refused }: FitDocument): void {
  for (const { station, model, start, warnings, advice } of fits) {
    const subject =
      model === "kriging"
        ? `kriging, ${start.slice(0, 10)}`
        : `${station ?? "joint"} ${model}, ${start}`;
    for (const warning of warnings) reporter.warn(`${subject}: ${warning}`);
    const best = advice
      .slice(0, 3)
      .map(({ satellite, dilution }) => `${satellite} (${dilution.toFixed(1)})`);
    if (best.length > 0)
      reporter.note(`${subject}: the dilution would be lowest after adding ${best.join(" or ")}.`);
  }
  for (const { station, model, start, reason } of refused) {
    reporter.warn(`${station ?? "joint"} ${model}, ${start}: refused. ${reason}`);
  }
}

export async function fit(paths: string[], options: FitOptions): Promise<void> {
  const settings = {
    ...basisSettingsOf(options),
    kinds: options.model,
    joint: options.joint ?? false,
    skipCross: !options.json,
  };
  const document = await withNetwork(
    paths,
    options,
    async ({ tracks, fullSkyTracks, windows, products, runner }) => {
      const fullSky = options.satellites && fullSkyTracks;
      const request = { network: tracks, fullSky, windows, settings, products };
      return fitDocument(await fitNetwork(request, runner, reporter));
    },
    options.model.includes("kriging") ? "heavy" : "light",
  );
  reportDoubts(document);
  if (options.json) printJson(document);
  else if (document.fits.length > 0) printFits(document);
  if (document.fits.length === 0) throw new InputError("NO_OBSERVATIONS", "Every fit was refused.");
}
