import type { InputProblem } from "@ionoscope/gnss";
import { type SelectQueryBuilder, type SqlBool, sql } from "kysely";
import { closeWindow, isAmong, searchable } from "../catalogue/conditions";
import { inBatches } from "../catalogue/in-batches";
import type { Page, PageRequest } from "../catalogue/page";
import { readPage } from "../catalogue/read-page";
import type { Database, FileRow, PartRow, Tables } from "../catalogue/tables";
import type { Storage } from "../open-storage";
import type { OriginalRef } from "../store/stored-refs";
import type { FileContent, FileFilter, FileRecord, FileState } from "./file-record";

const OWN_JOB = sql`select 1 from jobs where jobs.file_id = files.id`;
// These two join onto `parts`.
const OWN_DAYS = sql`join station_days on station_days.network_id = parts.network_id
  and station_days.station_code = parts.station_code
  and station_days.day_gps between parts.first_day_gps and parts.last_day_gps`;
const LATER_JOBS = sql`join jobs on jobs.network_id = parts.network_id
  and jobs.day_gps between parts.first_day_gps and parts.last_day_gps
  and coalesce(jobs.station_code, parts.station_code) = parts.station_code`;

/** Worked out from the jobs and the days, so that it cannot disagree with them. */
const STATE = sql<FileState>`case
  when exists (${OWN_JOB} and jobs.state in ('held', 'offered')) then 'queued'
  when exists (${OWN_JOB} and jobs.state = 'running') then 'processing'
  when files.reading in ('pending', 'failed') then 'failed'
  when files.reading = 'skipped' then 'skipped'
  when exists (select 1 from parts ${LATER_JOBS} where parts.file_id = files.id
    and jobs.state in ('held', 'offered', 'running')
    and jobs.kind in ('station', 'joint', 'kriging')) then 'processing'
  when exists (select 1 from parts ${LATER_JOBS} where parts.file_id = files.id
    and jobs.state = 'failed' and jobs.kind = 'station') then 'failed'
  when exists (select 1 from parts ${OWN_DAYS} where parts.file_id = files.id
    and station_days.state = 'waiting') then 'waiting'
  when exists (select 1 from parts ${OWN_DAYS} where parts.file_id = files.id
    and station_days.state = 'failed') then 'failed'
  when (select count(*) - count(refusal) from parts where parts.file_id = files.id) = 0 then 'failed'
  else 'done' end`;

type StatedFile = FileRow & { state: FileState };

function selectFiles(database: Database): SelectQueryBuilder<Tables, "files", StatedFile> {
  return database.selectFrom("files").selectAll().select(STATE.as("state"));
}

function toContent({ name, kind, stationCode, startGps, endGps, simulated }: PartRow): FileContent {
  const span = startGps === null || endGps === null ? null : { startGps, endGps };
  return { name, kind, span, stationCode, simulated: simulated === 1 };
}

/** What went wrong after reading, or in a job that ended without a verdict on the file. */
async function laterProblems(database: Database, ids: string[]): Promise<[string, InputProblem][]> {
  const { rows } = await sql<{ fileId: string; name: string; json: string; error: string | null }>`
    with own as materialized (select * from parts where ${isAmong("file_id", ids)})
    select parts.file_id, parts.name, station_days.problem_json as json, null as error
      from own parts ${OWN_DAYS} where station_days.problem_json is not null
    union select parts.file_id, parts.name, null, jobs.error from own parts ${LATER_JOBS}
      where jobs.state = 'failed' and jobs.kind = 'station'
        and not exists (select 1 from station_days where station_days.network_id = jobs.network_id
          and station_days.day_gps = jobs.day_gps and station_days.station_code = jobs.station_code
          and station_days.state = 'failed')
    union select files.id, files.name, null, jobs.error from files join jobs on jobs.file_id = files.id
      where ${isAmong("files.id", ids)} and jobs.state = 'failed' and files.reading = 'pending'
    order by 2, 3`.execute(database);
  return rows.map(({ fileId, name, json, error }) => {
    const problem: InputProblem = error ? { code: "UNREADABLE", reason: error } : JSON.parse(json);
    return [fileId, { code: problem.code, reason: problem.reason, file: name }];
  });
}

async function toRecords(database: Database, rows: StatedFile[]): Promise<FileRecord[]> {
  const records = new Map<string, FileRecord>();
  for (const { id, networkId, name, sha256, sizeBytes, state, ...row } of rows) {
    records.set(id, {
      id,
      networkId,
      name,
      sha256,
      sizeBytes,
      addedAt: new Date(row.addedMs),
      state,
      contents: [],
      warnings: JSON.parse(row.warningsJson),
      problems: JSON.parse(row.problemsJson),
    });
  }
  for (const ids of inBatches([...records.keys()])) {
    const parts = await database
      .selectFrom("parts")
      .selectAll()
      .where("fileId", "in", ids)
      .orderBy("partIndex")
      .execute();
    for (const part of parts) {
      const { fileId, name: file, refusal: reason } = part;
      records.get(fileId)?.contents.push(toContent(part));
      if (reason) records.get(fileId)?.problems.push({ code: "UNUSABLE_STATION", reason, file });
    }
    // While a file is being worked on again, what went wrong last time says nothing.
    const troubled = ids.filter((id) => /waiting|failed/.test(records.get(id)?.state ?? ""));
    if (troubled.length === 0) continue;
    for (const [id, problem] of await laterProblems(database, troubled)) {
      records.get(id)?.problems.push(problem);
    }
  }
  return [...records.values()];
}

export function listFiles(
  database: Database,
  networkId: string,
  { states, kinds, stations, window }: FileFilter,
  page: PageRequest,
): Promise<Page<FileRecord>> {
  let query = selectFiles(database).where("networkId", "=", searchable(networkId));
  if (states) query = query.where(sql<SqlBool>`${STATE} in (${sql.join(["", ...states])})`);
  const isTimed = (window?.startGps ?? window?.endGps) !== undefined;
  if (kinds || stations || isTimed) {
    const { startGps, endGps } = closeWindow(window);
    const inWindow = sql`and parts.start_gps < ${endGps} and parts.end_gps > ${startGps}`;
    query = query.where(sql<SqlBool>`exists (select 1 from parts where parts.file_id = files.id
      and ${isAmong("parts.kind", kinds)} and ${isAmong("parts.station_code", stations)}
      ${isTimed ? inWindow : sql``})`);
  }
  return readPage(query, { columns: [["sequence", "number"]], descending: true }, page, (rows) =>
    toRecords(database, rows),
  );
}

export async function getFiles(
  database: Database,
  ids: readonly string[],
): Promise<(FileRecord | undefined)[]> {
  const records = new Map<string, FileRecord>();
  for (const batch of inBatches(ids)) {
    const rows = await selectFiles(database).where(isAmong("id", batch)).execute();
    for (const record of await toRecords(database, rows)) records.set(record.id, record);
  }
  return ids.map((id) => records.get(id));
}

export async function getOriginal(
  { catalogue, store }: Storage,
  fileId: string,
): Promise<OriginalRef | undefined> {
  const file = await catalogue.database
    .selectFrom("files")
    .select(["name", "sha256"])
    .where("id", "=", searchable(fileId))
    .executeTakeFirst();
  return (
    file && { name: file.name, key: file.sha256, path: store.pathOf("originals", file.sha256) }
  );
}
