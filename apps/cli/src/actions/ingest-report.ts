import type { Archive, FileRecord, JobRecord } from "@ionoscope/archive";
import { describeAt, formatGpsDate, SECONDS_PER_DAY, type TimeWindow } from "@ionoscope/gnss";
import { printJson, printLines, printTable } from "../terminal/print";
import { reporter } from "../terminal/reporter";
import { type IngestScope, ingestScope } from "./ingest-scope";

const MOST_LISTED = 1000;
const COUNT_ONLY = { first: 0 };

interface DaySummary {
  date: string;
  stations: number;
  samples: number;
  models: number;
  refusedFits: number;
}

function reportFile({ state, problems, warnings }: FileRecord, isAlone: boolean): void {
  for (const warning of warnings) reporter.warn(warning);
  for (const problem of problems) {
    if (state === "skipped" && !isAlone) {
      reporter.note(describeAt(problem, `Passed over. ${problem.reason}`));
    } else reporter.problem(problem);
  }
  if (state === "waiting") {
    reporter.note(
      "Files that wait for orbits are kept. Ingest the orbits, and their models follow.",
    );
  }
}

async function summariseDays(
  archive: Archive,
  networkId: string,
  { hasDay, stations }: IngestScope,
): Promise<DaySummary[]> {
  const summaries: DaySummary[] = [];
  for (const { dayGps, stationCount, sampleCount } of await archive.listDays(networkId)) {
    if (!hasDay(dayGps)) continue;
    const window: TimeWindow = { startGps: dayGps, endGps: dayGps + SECONDS_PER_DAY };
    for (const { warnings } of await archive.listStationDays(networkId, { window, stations })) {
      for (const warning of warnings) reporter.warn(warning);
    }
    const models = await archive.listModels(networkId, { window }, COUNT_ONLY);
    const refused = await archive.listRefusedFits(networkId, { window }, COUNT_ONLY);
    summaries.push({
      date: formatGpsDate(dayGps),
      stations: stationCount,
      samples: sampleCount,
      models: await models.totalCount(),
      refusedFits: await refused.totalCount(),
    });
  }
  return summaries;
}

function reportFailedFit({ kind, dayGps, error }: JobRecord): void {
  reporter.error(`The ${kind} fit of ${formatGpsDate(Number(dayGps))} failed: ${error}`);
}

/** Says what became of the files, and of the days that they belong to. */
export async function reportIngest(
  archive: Archive,
  networkId: string,
  fileIds: string[],
  asJson: boolean,
): Promise<void> {
  // A file is gone if a later version of it came in the same run.
  const files = (await archive.getFiles(fileIds)).filter((file) => file !== undefined);
  for (const file of files) reportFile(file, fileIds.length === 1);
  const scope = await ingestScope(archive, networkId, files);
  const days = await summariseDays(archive, networkId, scope);
  const filter = { networkId, states: ["failed"], kinds: ["joint", "kriging"] } as const;
  for (const job of (await archive.listJobs(filter, { first: MOST_LISTED })).items) {
    if (scope.hasDay(Number(job.dayGps))) reportFailedFit(job);
  }

  const simulated = (await archive.getNetwork(networkId))?.simulated ?? false;
  if (asJson) {
    const states = files.map(({ id, name, state, warnings, problems }) => ({
      id,
      name,
      state,
      warnings,
      problems,
    }));
    printJson({ network: networkId, simulated, files: states, days });
    return;
  }
  const counts = [...new Set(files.map((file) => file.state))]
    .sort()
    .map((state) => `${files.filter((file) => file.state === state).length} ${state}`);
  printLines([
    `Files of ${networkId}${simulated ? " (SIMULATED)" : ""}: ${counts.join(", ") || "none"}.`,
  ]);
  if (days.length === 0) return;
  printTable(
    [
      { heading: "date", value: (row) => row.date },
      { heading: "stations", value: (row) => row.stations },
      { heading: "samples", value: (row) => row.samples },
      { heading: "models", value: (row) => row.models },
      { heading: "refused fits", value: (row) => row.refusedFits },
    ],
    days,
  );
}
