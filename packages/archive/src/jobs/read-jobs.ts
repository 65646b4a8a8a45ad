import { isAmong } from "../catalogue/conditions";
import type { Page, PageRequest } from "../catalogue/page";
import { readPage } from "../catalogue/read-page";
import type { Database, JobRow } from "../catalogue/tables";
import type { JobFilter, JobRecord, JobState } from "./job-record";

const publicState = (state: JobRow["state"]): JobState =>
  state === "held" || state === "offered" ? "queued" : state;

const dateOf = (timeMs: number | null): Date | null => (timeMs === null ? null : new Date(timeMs));

export function listJobs(
  database: Database,
  { networkId, states, kinds }: JobFilter,
  page: PageRequest,
): Promise<Page<JobRecord>> {
  const storedStates = states?.flatMap((state) =>
    state === "queued" ? ["held", "offered"] : state,
  );
  const query = database
    .selectFrom("jobs")
    .selectAll()
    .select(({ selectFrom }) =>
      selectFrom("files").select("name").whereRef("files.id", "=", "jobs.fileId").as("fileName"),
    )
    .where(isAmong("networkId", networkId === undefined ? undefined : [networkId]))
    .where(isAmong("state", storedStates))
    .where(isAmong("kind", kinds));
  return readPage(
    query,
    {
      columns: [
        ["queuedMs", "number"],
        ["id", "string"],
      ],
      descending: true,
    },
    page,
    (rows) =>
      rows.map((row) => ({
        id: row.id,
        networkId: row.networkId,
        kind: row.kind,
        state: publicState(row.state),
        fileId: row.fileId,
        fileName: row.fileName,
        stationCode: row.stationCode,
        dayGps: row.dayGps,
        attempts: row.attempts,
        error: row.error,
        queuedAt: new Date(row.queuedMs),
        startedAt: dateOf(row.startedMs),
        finishedAt: dateOf(row.finishedMs),
      })),
  );
}

export async function countJobs(
  database: Database,
  networkId?: string,
): Promise<Record<JobState, number>> {
  const rows = await database
    .selectFrom("jobs")
    .select(({ fn }) => ["state", fn.countAll().as("count")])
    .where(isAmong("networkId", networkId === undefined ? undefined : [networkId]))
    .groupBy("state")
    .execute();
  const counts = { queued: 0, running: 0, done: 0, failed: 0 };
  for (const { state, count } of rows) counts[publicState(state)] += Number(count);
  return counts;
}
