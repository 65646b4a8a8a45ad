import { Socket } from "node:net";
import { PostgresDialect, sql } from "kysely";
import pg from "pg";
import {
  ArchiveError,
  errorCodeOf,
  storageFullError,
  unusableArchiveError,
} from "../archive-error";
import type { Catalogue } from "./catalogue";
import { connectDatabase } from "./connect-database";
import { inTransaction } from "./in-transaction";
import { startPgBossQueue } from "./pg-boss-queue";

/** Any fixed number: "IONO" in ASCII. */
const WRITE_LOCK = 0x494f4e4f;
// The timeout frees the lock of a machine that vanished in the middle of a change.
const BEGIN_CHANGE = "begin; set local idle_in_transaction_session_timeout = '60s'";

function translate(error: unknown): unknown {
  if (!(error instanceof Error) || error instanceof ArchiveError) return error;
  const code = errorCodeOf(error);
  if (code === "53100") return storageFullError(error);
  if (code === "ERR_INVALID_URL") {
    // Without the cause, which holds the password.
    return unusableArchiveError(
      'DATABASE_URL is not a valid URL. If its password has characters such as "#" or "/", put it in PGPASSWORD instead.',
    );
  }
  if (/^SASL.*password must be/.test(error.message)) {
    const message = "PostgreSQL asks for a password. Put it in PGPASSWORD or in DATABASE_URL.";
    return unusableArchiveError(message, { cause: error });
  }
  if (/^(28|3D|42501)/.test(code)) {
    const message = `PostgreSQL refused: ${error.message}. Check DATABASE_URL and the user's rights.`;
    return unusableArchiveError(message, { cause: error });
  }
  // Anything that the server did not say itself is a fault of the connection.
  if (!(error instanceof pg.DatabaseError) || /^(08|53|57P|25006|25P03)/.test(code)) {
    const message = `PostgreSQL does not answer (${code || error.message}). Check that it runs, and DATABASE_URL.`;
    return new ArchiveError("DATABASE_UNAVAILABLE", message, { cause: error });
  }
  return error;
}

/** After a login that it gave up itself, pg leaves the socket open, and the process running. */
function trackedSocket(sockets: Set<Socket>): Socket {
  const socket: Socket = new Socket().on("close", () => sockets.delete(socket));
  sockets.add(socket);
  return socket;
}

export async function openPostgresql(databaseUrl: string): Promise<Catalogue> {
  if (!/^postgres(ql)?:\/\//.test(databaseUrl)) {
    throw unusableArchiveError(
      "DATABASE_URL must look like postgres://user:password@host:5432/database. Leave it unset to use SQLite.",
    );
  }
  const sockets = new Set<Socket>();
  const createPool = (max: number): pg.Pool => {
    const pool = new pg.Pool({
      connectionString: databaseUrl,
      application_name: "ionoscope",
      connectionTimeoutMillis: 20_000,
      keepAlive: true,
      stream: () => trackedSocket(sockets),
      max,
    });
    // A broken connection shows in the next query. Unheard, these events would end the process.
    return pool.on("error", () => {}).on("connect", (client) => client.on("error", () => {}));
  };
  const reader = connectDatabase(new PostgresDialect({ pool: createPool(6) }), translate);
  // Writers that wait for their turn must not use up the connections of readers.
  const writer = connectDatabase(new PostgresDialect({ pool: createPool(2) }), translate);
  const close = async (): Promise<void> => {
    await Promise.all([reader.destroy(), writer.destroy()]);
    for (const socket of sockets) socket.unref();
  };
  const beginLocked = `${BEGIN_CHANGE}; select pg_advisory_xact_lock(${WRITE_LOCK})`;
  const queue = await startPgBossQueue((work) => inTransaction(writer, beginLocked, work)).catch(
    async (error: unknown) => {
      await close();
      throw error;
    },
  );
  return {
    engine: "postgresql",
    database: reader,
    write: (change) =>
      inTransaction(writer, BEGIN_CHANGE, async (database) => {
        const { rows } = await sql<{ nowMs: number }>`
          select floor(date_part('epoch', clock_timestamp()) * 1000) as now_ms
          from pg_advisory_xact_lock(${WRITE_LOCK})`.execute(database);
        return change({ database, queue, nowMs: rows[0].nowMs });
      }),
    snapshot: (read) =>
      inTransaction(reader, "begin isolation level repeatable read, read only", read),
    async isInitialised(database): Promise<boolean> {
      const query = sql`select 1 from pg_tables
        where schemaname = current_schema() and tablename = 'archive_facts'`;
      return (await query.execute(database)).rows.length > 0;
    },
    close,
  };
}
