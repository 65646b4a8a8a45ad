import { readGnssFiles } from "@ionoscope/formats";
import {
  type GnssSystem,
  type GpsSeconds,
  type InputProblem,
  type Observations,
  systemOf,
} from "@ionoscope/gnss";
import { usableObservables } from "@ionoscope/ionosphere";
import { type InputFile, withFileSource } from "../files/input-file";
import { isSameSite, type ProposedSite, proposeSite } from "./station-site";

/** What one file holds of the station. */
export interface StationPart extends Observations {
  fileName: string;
  firstGps: GpsSeconds;
  lastGps: GpsSeconds;
}

export interface StationParts {
  /** In an order that depends on their content, not on the order of the files. */
  parts: StationPart[];
  /** The constellations in the files, whether they were read or not. */
  observedSystems: Set<GnssSystem>;
  /** Where the receiver went on to in the middle of a file. */
  otherSites: { site: ProposedSite; file: InputFile }[];
  warnings: string[];
  problems: InputProblem[];
}

/** Reads one station's observations out of files that may hold other stations too. */
export async function readStationParts(
  site: ProposedSite,
  sources: readonly InputFile[],
  systems: readonly GnssSystem[],
  intervalSeconds: number,
): Promise<StationParts> {
  const options = { selectObservables: usableObservables, systems, intervalSeconds };
  const result: StationParts = {
    parts: [],
    observedSystems: new Set(),
    otherSites: [],
    warnings: [],
    problems: [],
  };
  for (const file of sources) {
    for (const member of await withFileSource(file, (source) => readGnssFiles(source, options))) {
      if (member.kind === "unusable" && !member.harmless) result.problems.push(member.problem);
      if (member.kind !== "observation") continue;
      const sites = member.observations.map(({ receiver }) => proposeSite(receiver, member.name));
      if (!sites.some((proposal) => isSameSite(proposal, site))) continue;
      result.warnings.push(...member.warnings);
      for (const system of member.summary.satellites.map(systemOf)) {
        if (system) result.observedSystems.add(system);
      }
      member.observations.forEach((observations, index) => {
        if (!isSameSite(sites[index], site)) {
          result.otherSites.push({ site: sites[index], file });
          return;
        }
        const { firstEpochGps: firstGps, lastEpochGps: lastGps } = member.summary;
        result.parts.push({ ...observations, fileName: member.name, firstGps, lastGps });
      });
    }
  }
  result.parts.sort(
    (a, b) =>
      a.firstGps - b.firstGps ||
      b.lastGps - a.lastGps ||
      (a.fileName < b.fileName ? -1 : Number(a.fileName > b.fileName)),
  );
  return result;
}
