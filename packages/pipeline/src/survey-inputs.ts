import { identifyGnssFiles } from "@ionoscope/formats";
import { describeAt, type GpsSeconds } from "@ionoscope/gnss";
import { findInputFiles } from "./files/find-input-files";
import { type InputFile, withFileSource } from "./files/input-file";
import type { Reporter } from "./reporter";
import {
  assignSite,
  compareClaims,
  type ProposedSite,
  proposeSite,
  type StationSite,
} from "./stations/station-site";

export interface StationFiles {
  site: StationSite;
  sources: InputFile[];
}

/** The inputs, sorted by what their headers say. */
export interface Survey {
  stations: StationFiles[];
  productFiles: InputFile[];
}

/** Files `file` under the station that it is from, which is added if it is new. */
export function addToStation(
  stations: StationFiles[],
  proposal: ProposedSite,
  file: InputFile,
  reporter: Reporter,
): void {
  const site = assignSite(
    stations.map((station) => station.site),
    proposal,
  );
  const station = stations.find((known) => known.site === site);
  if (station) {
    site.positionM ??= proposal.positionM;
    if (!station.sources.some(({ path }) => path === file.path)) station.sources.push(file);
    return;
  }
  stations.push({ site, sources: [file] });
  if (site.code !== site.proposedCode) {
    reporter.warn(
      `${file.name}: ${site.proposedCode} is the code of a station at another place; this one is called ${site.code}.`,
    );
  }
}

export async function surveyInputs(paths: readonly string[], reporter: Reporter): Promise<Survey> {
  const { files, problems } = findInputFiles(paths);
  for (const problem of problems) reporter.problem(problem);
  const survey: Survey = { stations: [], productFiles: [] };
  const claims: (ProposedSite & { startGps: GpsSeconds; file: InputFile })[] = [];
  // In order of name, so that nothing depends on the order of the arguments.
  for (const file of files.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const parts = await withFileSource(file, identifyGnssFiles);
    for (const part of parts) {
      if (part.kind === "unusable") {
        const wasAskedFor = file.named && files.length === 1 && parts.length === 1;
        if (!part.harmless || wasAskedFor) reporter.problem(part.problem);
        else reporter.note(describeAt(part.problem, `Passed over. ${part.problem.reason}`));
      } else if (part.origin) {
        const { receiver, startGps } = part.origin;
        claims.push({ ...proposeSite(receiver, part.name), startGps, file });
      } else if (!survey.productFiles.includes(file)) survey.productFiles.push(file);
    }
  }
  for (const claim of claims.sort(compareClaims))
    addToStation(survey.stations, claim, claim.file, reporter);
  return survey;
}
