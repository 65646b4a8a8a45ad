import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { formatGpsDate, InputError } from "@ionoscope/gnss";
import { DEFAULT_TRACK_SETTINGS, DROP_REASONS, type TrackQuality } from "@ionoscope/ionosphere";
import {
  assignSite,
  buildStationTracks,
  type FileDescription,
  type InputFile,
  type Reporter,
  readProducts,
  type StationSite,
  surveyInputs,
} from "@ionoscope/pipeline";
import { printLines, printTable } from "../terminal/print";
import { reporter } from "../terminal/reporter";

export type StationQuality = TrackQuality & { station: string };

/** The neighbours of a file were not asked about, so their faults are not this command's. */
const SILENT: Reporter = { progress() {}, note() {}, warn() {}, problem() {} };
/** A folder with more than this is an archive of many days, too slow to search unasked. */
const MOST_NEIGHBOURS = 100;

function filesBeside(path: string): string[] {
  try {
    const entries = readdirSync(dirname(path), { withFileTypes: true }).filter(
      (entry) => !entry.isDirectory(),
    );
    return entries.length > MOST_NEIGHBOURS
      ? [path]
      : entries.map(({ name }) => join(dirname(path), name));
  } catch {
    return [path];
  }
}

/** Runs the observations through editing and levelling. That needs elevations, and so orbits. */
export async function inspectQuality(
  file: InputFile,
  descriptions: readonly FileDescription[],
  orbitPaths: readonly string[],
): Promise<StationQuality[]> {
  const sites: StationSite[] = [];
  for (const proposal of descriptions.flatMap((description) => description.sites ?? [])) {
    const site = assignSite(sites, proposal);
    if (!sites.includes(site)) sites.push(site);
  }
  if (sites.length === 0) return [];
  const survey = await (orbitPaths.length > 0
    ? surveyInputs(orbitPaths, reporter)
    : surveyInputs(filesBeside(file.path), SILENT));
  const { orbits, stationEntries } = await readProducts(survey.productFiles);

  const rows: StationQuality[] = [];
  for (const site of sites) {
    try {
      const entry = stationEntries.findLast(({ code }) => code === site.code);
      const result = await buildStationTracks({
        site,
        sources: [file],
        orbits,
        entry,
        settings: DEFAULT_TRACK_SETTINGS,
      });
      for (const warning of result.warnings) reporter.warn(warning);
      rows.push(...result.quality.map((quality) => ({ ...quality, station: site.code })));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      reporter.note(`No quality figures for ${site.code}. ${error.problem.reason}`);
    }
  }
  return rows;
}

export function printQuality(rows: readonly StationQuality[]): void {
  const inWords = (reason: string): string =>
    reason.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  printLines([""]);
  printTable(
    [
      { heading: "station", value: (row) => row.station },
      { heading: "date", value: (row) => formatGpsDate(row.dayGps) },
      { heading: "system", value: (row) => row.system },
      { heading: "complete %", value: (row) => 100 * row.completeness, decimals: 1 },
      { heading: "kept", value: (row) => row.keptSamples },
      { heading: "arcs", value: (row) => row.arcs },
      { heading: "slips", value: (row) => row.slipsFound },
      { heading: "repaired", value: (row) => row.slipsRepaired },
      { heading: "scatter TECU", value: (row) => row.levellingScatterTecu, decimals: 2 },
      { heading: "codes", value: (row) => row.codes.join(" ") },
      {
        heading: "dropped",
        value: ({ droppedSamples }) =>
          DROP_REASONS.filter((reason) => droppedSamples[reason] > 0)
            .map((reason) => `${droppedSamples[reason]} ${inWords(reason)}`)
            .join(", "),
      },
    ],
    rows,
  );
}
