import { CompiledQuery } from "kysely";
import PgBoss from "pg-boss";
import type { JobQueue } from "./catalogue";
import type { Database } from "./tables";

const QUEUE_NAME = "ionoscope";

type WithWriteLock = <Result>(work: (connection: Database) => Promise<Result>) => Promise<Result>;

function executorOf(database: Database): PgBoss.Db {
  const plain = database.withoutPlugins();
  return { executeSql: (text, values) => plain.executeQuery(CompiledQuery.raw(text, values)) };
}

function bossOn(connection: Database): PgBoss {
  // Messages are deleted as they are taken, which leaves nothing to supervise.
  return new PgBoss({ db: executorOf(connection), supervise: false, schedule: false });
}

/**
 * pg-boss carries ready jobs to workers, in the same transactions as the catalogue's changes.
 * Leases and retries stay in the jobs table: pg-boss 10 has no heartbeat by which to tell a long
 * job from a dead worker, and SQLite needs the same rules.
 */
export async function startPgBossQueue(withWriteLock: WithWriteLock): Promise<JobQueue> {
  // Processes that set pg-boss up together break each other. Each step takes the lock anew,
  // because the installation ends with a COMMIT of its own, which gives the lock up.
  const boss = await withWriteLock((connection) => bossOn(connection).start());
  await withWriteLock((connection) => bossOn(connection).createQueue(QUEUE_NAME));
  return {
    async offer(database, jobs): Promise<void> {
      const messages = jobs.map(({ id, priority }) => ({
        name: QUEUE_NAME,
        priority,
        data: { id },
      }));
      await boss.insert(messages, { db: executorOf(database) });
    },
    async take(database): Promise<string | undefined> {
      const db = executorOf(database);
      const [message] = await boss.fetch<{ id: string }>(QUEUE_NAME, {
        db,
        ignoreStartAfter: true,
      });
      if (message) await boss.deleteJob(QUEUE_NAME, message.id, { db });
      return message?.data.id;
    },
  };
}
