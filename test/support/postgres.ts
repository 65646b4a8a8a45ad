import { execFile, execFileSync } from "node:child_process";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import pg from "pg";
import { afterAll, beforeAll, describe } from "vitest";
import { scratchFolder } from "./cli";
import { describeIfAvailable } from "./shared-data";

const DEBIAN_ROOT = "/usr/lib/postgresql";
const binDir = [
  ...(existsSync(DEBIAN_ROOT) ? readdirSync(DEBIAN_ROOT) : []).map((version) =>
    join(DEBIAN_ROOT, version, "bin"),
  ),
  ...(process.env.PATH ?? "").split(delimiter),
].find((folder) => existsSync(join(folder, "initdb")) && existsSync(join(folder, "pg_ctl")));

export function freePort() {
  return new Promise((done) => {
    const server = createServer().listen(0, "127.0.0.1", () => {
      const { port } = server.address();
      server.close(() => done(port));
    });
  });
}

/** A cluster of its own on loopback, in a temporary folder. */
export async function startPostgres() {
  const folder = mkdtempSync(join(tmpdir(), "ionoscope-postgres-"));
  // PostgreSQL refuses to run as root.
  const idOf = (flag) => Number(execFileSync("id", [flag, "postgres"], { encoding: "utf8" }));
  const owner = process.getuid?.() === 0 ? { uid: idOf("-u"), gid: idOf("-g") } : {};
  if (owner.uid) chownSync(folder, owner.uid, owner.gid);
  const run = (program, ...args) =>
    promisify(execFile)(join(binDir, program), ["-D", join(folder, "data"), ...args], {
      ...owner,
      cwd: folder,
    });
  const port = await freePort();
  const settings = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off`;
  const start = () => run("pg_ctl", "-w", "-l", join(folder, "log"), "-o", settings, "start");
  await run("initdb", "-U", "ionoscope", "-A", "trust", "-E", "UTF8", "--locale=C", "--no-sync");
  await start();

  const urlOf = (name) => `postgres://ionoscope@127.0.0.1:${port}/${name}`;
  let databases = 0;
  return {
    /** The URL of a new, empty database. */
    async createDatabase() {
      const name = `test_${++databases}`;
      await queryPostgres(urlOf("postgres"), `create database ${name}`);
      return urlOf(name);
    },
    /** As after a crash: connections are cut, and it recovers from its log. */
    async restart() {
      await run("pg_ctl", "-w", "-m", "immediate", "stop");
      await start();
    },
    async stop() {
      await run("pg_ctl", "-w", "-m", "immediate", "stop");
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

export async function queryPostgres(databaseUrl, text) {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  try {
    return (await client.query(text)).rows;
  } finally {
    await client.end();
  }
}

/** `suite` gets `newLocation()`, which gives `{ dataDir, databaseUrl }`, and `cluster()`. */
export function describeOnPostgres(name, suite) {
  describeIfAvailable(binDir !== undefined, "PostgreSQL is not installed", name, () => {
    let cluster = null;
    beforeAll(async () => {
      cluster = await startPostgres();
    });
    afterAll(() => cluster?.stop());
    const newLocation = async () => ({
      dataDir: scratchFolder(),
      databaseUrl: await cluster.createDatabase(),
    });
    suite(newLocation, () => cluster);
  });
}

/** Runs a suite twice. `await newLocation()` gives the place for a new archive. */
export function describeOnBothDatabases(name, suite) {
  describe(`${name}, on SQLite`, () => suite(async () => ({ dataDir: scratchFolder() })));
  describeOnPostgres(`${name}, on PostgreSQL`, suite);
}
