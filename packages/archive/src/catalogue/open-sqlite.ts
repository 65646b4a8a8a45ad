import { setTimeout as sleep } from "node:timers/promises";
import { type SqliteDatabase, SqliteDialect, sql } from "kysely";
import Libsql from "libsql";
import { LRUCache } from "lru-cache";
import {
  ArchiveError,
  errorCodeOf,
  notPermittedError,
  storageFullError,
  unusableArchiveError,
} from "../archive-error";
import type { Catalogue, Change, JobQueue } from "./catalogue";
import { connectDatabase } from "./connect-database";
import { inTransaction } from "./in-transaction";
import type { Database } from "./tables";

const BUSY_TIMEOUT_MS = 60_000;

/** The jobs table is the queue. */
const queue: JobQueue = {
  async offer(): Promise<void> {},
  async take(database): Promise<string | undefined> {
    const job = await database
      .selectFrom("jobs")
      .select("id")
      .where("state", "=", "offered")
      .orderBy("priority", "desc")
      .orderBy("queuedMs")
      .limit(1)
      .executeTakeFirst();
    return job?.id;
  },
};

/** From sqlite3.h. libsql has no name for some extended codes, so the numbers are used. */
const RESULT = { BUSY: 5, READONLY: 8, IOERR: 10, CORRUPT: 11, FULL: 13, CANTOPEN: 14, NOTADB: 26 };

function resultOf(error: unknown): number | undefined {
  return error instanceof Error && "rawCode" in error ? Number(error.rawCode) & 0xff : undefined;
}

function translate(error: unknown): unknown {
  const options = { cause: error };
  if (errorCodeOf(error) === "SQLITE_IOERR_SHMSIZE") return storageFullError(error);
  switch (resultOf(error)) {
    case RESULT.FULL:
      return storageFullError(error);
    case RESULT.READONLY:
    case RESULT.CANTOPEN:
      return notPermittedError(error);
    case RESULT.CORRUPT:
    case RESULT.NOTADB: {
      const message = "The archive's catalogue is damaged. Restore it from a backup.";
      return unusableArchiveError(message, options);
    }
    case RESULT.IOERR: {
      const message = `The disk that holds the archive's catalogue has failed or is full (${errorCodeOf(error)}).`;
      return new ArchiveError("DATABASE_UNAVAILABLE", message, options);
    }
    default:
      return error;
  }
}

/** SQLite's own busy timeout would stop the event loop while another process writes. */
async function whenNotBusy<Result>(attempt: () => Result | Promise<Result>): Promise<Result> {
  const deadlineMs = Date.now() + BUSY_TIMEOUT_MS;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (resultOf(error) !== RESULT.BUSY) throw translate(error);
      if (Date.now() > deadlineMs) {
        const message = "Another process has kept the archive's catalogue locked for a minute.";
        throw new ArchiveError("DATABASE_UNAVAILABLE", message, { cause: error });
      }
      await sleep(2 + Math.random() * 10);
    }
  }
}

/** Preparing a query costs more than running it, and both happen on the event loop. */
class PreparedQueries {
  private readonly statements = new LRUCache<string, Libsql.Statement>({ max: 200 });

  constructor(private readonly connection: Libsql.Database) {}

  all(text: string, parameters: unknown[]): unknown[] {
    const statement = this.statements.get(text) ?? this.connection.prepare(text);
    // One that fails may stay active, so it is kept only once it has run to its end.
    this.statements.delete(text);
    const rows = statement.all(parameters);
    this.statements.set(text, statement);
    return rows;
  }

  clear(): void {
    this.statements.clear();
  }
}

/**
 * A prepared statement that met a lock stays active in libsql until it is garbage, and until then
 * no commit succeeds. The statements that can meet one are therefore run without preparing.
 */
function adapted(connection: Libsql.Database): SqliteDatabase {
  const queries = new PreparedQueries(connection);
  const adapter = {
    get inTransaction(): boolean {
      return connection.inTransaction;
    },
    close(): void {
      queries.clear();
      connection.close();
    },
    prepare(text: string): unknown {
      if (text.startsWith("select ")) {
        return { reader: true, all: (parameters: unknown[]) => queries.all(text, parameters) };
      }
      if (!/^(begin|commit|rollback)/.test(text)) return connection.prepare(text);
      const run = (): object => {
        connection.exec(text);
        return {};
      };
      return { reader: false, run };
    },
  };
  return adapter as SqliteDatabase;
}

async function connect(path: string, pragmas: string[]): Promise<Database> {
  let connection: Libsql.Database;
  try {
    connection = new Libsql(path);
  } catch (cause) {
    const message = `${path} cannot be opened. Check the disk and the folder's permissions.`;
    throw unusableArchiveError(message, { cause });
  }
  for (const pragma of pragmas) await whenNotBusy(() => connection.exec(`pragma ${pragma}`));
  return connectDatabase(new SqliteDialect({ database: adapted(connection) }), translate);
}

/** SQLite leaves write-ahead mode only for the last connection, which makes this a test. */
export function isOpenElsewhere(path: string): boolean {
  const connection = new Libsql(path);
  try {
    connection.exec("pragma journal_mode = delete");
    return false;
  } catch (error) {
    if (resultOf(error) === RESULT.BUSY) return true;
    throw translate(error);
  } finally {
    connection.close();
  }
}

/** With `journal: "delete"` the catalogue is one file at rest, which can be moved and copied. */
export async function openSqlite(path: string, journal: "wal" | "delete"): Promise<Catalogue> {
  const writer = await connect(path, [
    `journal_mode = ${journal}`,
    "synchronous = full",
    "foreign_keys = on",
    "journal_size_limit = 16777216",
  ]);
  // Queries have their own connection, so they never wait for a change to end.
  const reader = await connect(path, [`busy_timeout = ${BUSY_TIMEOUT_MS}`, "query_only = on"]);
  return {
    engine: "sqlite",
    database: reader,
    write: <Result>(change: (change: Change) => Promise<Result>): Promise<Result> =>
      whenNotBusy(() =>
        inTransaction(writer, "begin immediate", (database) =>
          change({ database, queue, nowMs: Date.now() }),
        ),
      ),
    snapshot: (read) => inTransaction(reader, "begin", read),
    async isInitialised(database): Promise<boolean> {
      const query = sql`select 1 from sqlite_master where name = 'archive_facts'`;
      return (await query.execute(database)).rows.length > 0;
    },
    async close(): Promise<void> {
      await reader.destroy();
      await writer.destroy();
    },
  };
}
