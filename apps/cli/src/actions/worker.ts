import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { createLogger } from "@ionoscope/api/logger";
import { type Archive, type ArchiveTasks, openArchive, requireArchive } from "@ionoscope/archive";
import { InputError } from "@ionoscope/gnss";
import { createWorkerPool } from "@ionoscope/pipeline";
import type { WorkerOptions } from "../commands/worker";
import { archiveLocation } from "../options/data-option";
import { stopSignal } from "../serving/stop-signal";

async function answerHealthChecks(archive: Archive, port: number): Promise<Server> {
  const server = createServer((_, response) => {
    archive.checkHealth().then(
      () => response.writeHead(200).end("ok\n"),
      () => response.writeHead(503).end("the archive is not available\n"),
    );
  });
  await once(server.listen(port, "127.0.0.1"), "listening").catch(({ code }) => {
    throw new InputError("BAD_VALUE", `Port ${port} cannot be used (${code}). Choose another.`);
  });
  return server;
}

/** Runs until it is asked to stop. */
export async function worker(options: WorkerOptions): Promise<void> {
  const location = archiveLocation(options);
  // Without a database, a new archive could only be a mistake: nothing would ever reach it.
  if (!location.databaseUrl) await requireArchive(location.dataDir);
  const logger = createLogger("info");
  const archive = await openArchive(location);
  const runner = createWorkerPool<ArchiveTasks>(new URL("./archive-worker.js", import.meta.url), {
    threads: options.jobs,
  });
  let health: Server | undefined;
  try {
    const stopping = stopSignal();
    if (options.healthPort) health = await answerHealthChecks(archive, options.healthPort);
    archive.startWorker({ runner, retentionDays: options.retention, logger });
    logger.info({ threads: runner.threads }, "waiting for jobs");
    logger.info({ signal: await stopping }, "stopping");
  } finally {
    health?.close().closeAllConnections();
    await archive.close();
    await runner.close();
  }
}
