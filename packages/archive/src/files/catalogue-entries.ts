import type { UnusableFile } from "@ionoscope/formats";
import { formatGpsDate, type InputProblem, SECONDS_PER_DAY, startOfDay } from "@ionoscope/gnss";
import { assignSite, type FileDescription, type StationSite } from "@ionoscope/pipeline";
import { toJsonColumn } from "../catalogue/json-column";
import type { FileRow, ListedStationRow, PartRow } from "../catalogue/tables";
import { storableText } from "../storable-text";

/** A file that ends with the epoch of 24:00 is not a file of the next day. */
const DAY_OVERLAP_SECONDS = 300;
/** Each day becomes a job, and a stray epoch decades away must not make thousands. */
const LONGEST_OBSERVATION_DAYS = 366;

export interface CatalogueEntries {
  reading: FileRow["reading"];
  parts: PartRow[];
  listed: ListedStationRow[];
  warnings: string[];
  problems: InputProblem[];
}

type NamedSite = StationSite & { markerName: string };
type Span = Pick<PartRow, "startGps" | "endGps" | "firstDayGps" | "lastDayGps">;

function spanOf({ firstGps: startGps, lastGps, intervalSeconds }: FileDescription): Span {
  if (startGps === undefined || lastGps === undefined) {
    return { startGps: null, endGps: null, firstDayGps: null, lastDayGps: null };
  }
  const endGps = intervalSeconds ? lastGps + intervalSeconds : Math.max(lastGps, startGps + 1);
  const middleGps = (startGps + lastGps) / 2;
  return {
    startGps,
    endGps,
    firstDayGps: startOfDay(Math.min(middleGps, startGps + DAY_OVERLAP_SECONDS)),
    lastDayGps: startOfDay(Math.max(middleGps, lastGps - DAY_OVERLAP_SECONDS)),
  };
}

/** Where the receiver stood. A file of a moving one keeps a site, so that it gets its refusal. */
function distinctSites({ sites = [] }: FileDescription): NamedSite[] {
  const standing = sites.filter((site) => !site.moving);
  const distinct: NamedSite[] = [];
  for (const proposal of standing.length > 0 ? standing : sites.slice(0, 1)) {
    const site = assignSite(distinct, proposal);
    if (distinct.every((known) => known !== site))
      distinct.push({ ...site, markerName: proposal.markerName });
  }
  return distinct;
}

function refuseLongSpan(part: FileDescription | UnusableFile): FileDescription | UnusableFile {
  if (part.kind !== "observation") return part;
  const { name, firstGps = 0, lastGps = 0 } = part;
  if (lastGps - firstGps <= LONGEST_OBSERVATION_DAYS * SECONDS_PER_DAY) return part;
  const reason = `Its epochs run from ${formatGpsDate(firstGps)} to ${formatGpsDate(lastGps)}, and a file may span ${LONGEST_OBSERVATION_DAYS} days. Split it, or remove the stray epochs.`;
  const problem: InputProblem = { code: "LIMIT_EXCEEDED", reason, file: name };
  return { kind: "unusable", name, problem, harmless: false };
}

/** The rows that describe a file. Observations have no station code yet. */
export function catalogueEntries(
  { id: fileId, networkId }: FileRow,
  descriptions: (FileDescription | UnusableFile)[],
): CatalogueEntries {
  const parts: PartRow[] = [];
  const listed = new Map<string, ListedStationRow>();
  const warnings: string[] = [];
  const unusable: UnusableFile[] = [];
  for (const part of descriptions.map(refuseLongSpan)) {
    if (part.kind === "unusable") {
      unusable.push(part);
      continue;
    }
    warnings.push(...part.warnings);
    for (const site of part.kind === "observation" ? distinctSites(part) : [undefined]) {
      parts.push({
        fileId,
        partIndex: parts.length,
        networkId,
        name: storableText(part.name),
        kind: part.kind,
        simulated: Number(part.simulated),
        ...spanOf(part),
        markerName: storableText(site?.markerName ?? "").trim() || null,
        claimedCode: site?.proposedCode ?? null,
        positionJson: toJsonColumn(site?.positionM),
        stationCode: null,
        refusal: null,
      });
    }
    for (const entry of part.stationEntries ?? []) {
      const [code, name] = [storableText(entry.code), entry.name ? storableText(entry.name) : null];
      listed.set(code, {
        fileId,
        networkId,
        code,
        name,
        positionJson: toJsonColumn(entry.position),
      });
    }
  }
  const faults = unusable.filter((part) => !part.harmless);
  const reading = parts.length > 0 ? "read" : faults.length > 0 ? "failed" : "skipped";
  if (reading !== "skipped") {
    const notes = unusable.filter((part) => part.harmless);
    warnings.push(...notes.map(({ name, problem }) => `${name}: Passed over. ${problem.reason}`));
  }
  const problems = (reading === "skipped" ? unusable : faults).map((part) => part.problem);
  return { reading, parts, listed: [...listed.values()], warnings, problems };
}
