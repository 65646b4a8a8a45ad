import { isIPv6 } from "node:net";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { createLogger, type ServerSettings, startServer } from "@ionoscope/api";
import type { ApiTasks } from "@ionoscope/api/tasks";
import { type ArchiveTasks, openArchive } from "@ionoscope/archive";
import { createWorkerPool } from "@ionoscope/pipeline";
import type { ServeOptions } from "../commands/serve";
import { archiveLocation } from "../options/data-option";
import { checkPort } from "../serving/check-port";
import { prepareDemo } from "../serving/prepare-demo";
import { stopSignal } from "../serving/stop-signal";
import { printLines } from "../terminal/print";
import { reporter } from "../terminal/reporter";

type ServerTasks = ApiTasks & ArchiveTasks;

/** At least three: fits and residuals take one each at most. Each keeps its own caches. */
const QUERY_THREADS = Math.max(3, Math.min(availableParallelism(), 4));
const SHORT_TOKEN_LENGTH = 16;

const besideBundle = (name: string): URL => new URL(`./${name}`, import.meta.url);

function settingsOf(options: ServeOptions): ServerSettings {
  const { basemapStyle: styleUrl, basemapTiles: tileUrl, basemapAttribution = "" } = options;
  return {
    host: options.host,
    port: options.port,
    basePath: options.basePath ?? "",
    writeToken: process.env.IONOSCOPE_TOKEN?.trim(),
    readToken: process.env.IONOSCOPE_READ_TOKEN?.trim(),
    trustedProxies: options.trustProxy ?? [],
    requestsPerMinute: options.rateLimit,
    uploadLimitBytes: options.uploadLimit,
    corsOrigins: options.corsOrigin ?? [],
    embedParents: options.embedParent ?? [],
    basemap: styleUrl
      ? { styleUrl }
      : tileUrl
        ? { tileUrl, attribution: basemapAttribution }
        : null,
    webDir: process.env.IONOSCOPE_WEB_DIR || fileURLToPath(besideBundle("web")),
    graphiqlDir: fileURLToPath(besideBundle("graphiql")),
    version: process.env.IONOSCOPE_VERSION ?? "unbundled",
  };
}

function announce({ host, basePath, writeToken }: ServerSettings, port: number): void {
  const reachableHost =
    { "0.0.0.0": "127.0.0.1", "::": "[::1]" }[host] ?? (isIPv6(host) ? `[${host}]` : host);
  const url = `http://${reachableHost}:${port}${basePath}`;
  printLines([
    `Ionoscope is at ${url}/`,
    `GraphQL, with examples: ${url}/graphiql/`,
    ...(writeToken
      ? []
      : ["Uploads and other writes are off; set IONOSCOPE_TOKEN to turn them on."]),
  ]);
}

/** Runs until it is asked to stop. */
export async function serve(options: ServeOptions): Promise<void> {
  const settings = settingsOf(options);
  if (settings.writeToken && settings.writeToken.length < SHORT_TOKEN_LENGTH) {
    reporter.warn("IONOSCOPE_TOKEN is short enough to guess. Make one with: openssl rand -hex 24");
  }
  await checkPort(settings.host, settings.port);
  const logger = createLogger(options.logLevel);
  const archive = await openArchive(archiveLocation(options));
  const runner = createWorkerPool<ServerTasks>(besideBundle("server-worker.js"), {
    threads: QUERY_THREADS,
  });
  // One thread more than ingest uses, for the slow scores that the API computes on demand.
  const backgroundRunner = createWorkerPool<ServerTasks>(besideBundle("background-worker.js"), {
    threads: options.jobs + 1,
  });
  try {
    if (options.demo) await prepareDemo(archive, runner);
    for (const { network, folder } of options.watch ?? []) {
      await archive.watchFolder(network, folder, { logger });
    }
    const exportWorkerUrl = besideBundle("export-worker.js");
    const server = await startServer(settings, {
      archive,
      runner,
      backgroundRunner,
      exportWorkerUrl,
      logger,
    });
    if (options.jobs > 0) {
      archive.startWorker({
        runner: backgroundRunner,
        concurrency: options.jobs,
        retentionDays: options.retention,
        beforeRefit: server.prepareForRefit,
        logger,
      });
    }
    const stopping = stopSignal();
    announce(settings, server.port);
    logger.info({ signal: await stopping }, "stopping");
    await server.close();
  } finally {
    await archive.close();
    await Promise.all([runner.close(), backgroundRunner.close()]);
  }
}
