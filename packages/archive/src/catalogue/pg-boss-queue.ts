import { CompiledQuery } from "kysely";
import PgBoss from "pg-boss";
import type { JobQueue } from "./catalogue";
import type { Database } from "./tables";

const QUEUE_NAME = "ionoscope";

function executorOf(database: Database): PgBoss.Db {
  const plain = database.withoutPlugins();
  return { executeSql: (text, values) => plain.executeQuery(CompiledQuery.raw(text, values)) };
}

/**
 * pg-boss carries ready jobs to workers, in the same transactions as the catalogue's changes.
 * Leases and retries stay in the jobs table: pg-boss 10 has no heartbeat by which to tell a long
 * job from a dead worker, and SQLite needs the same rules.
 */
export async function startPgBossQueue(connection: Database): Promise<JobQueue> {
  // Messages are deleted as they are taken, which leaves nothing to supervise.
  const boss = new PgBoss({ db: executorOf(connection), supervise: false, schedule: false });
  await boss.start();
  await boss.createQueue(QUEUE_NAME);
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
