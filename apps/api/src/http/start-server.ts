import type { AddressInfo } from "node:net";
import type { Archive } from "@ionoscope/archive";
import type { TaskRunner } from "@ionoscope/pipeline";
import type { FastifyBaseLogger, FastifyInstance } from "fastify";
import { createGraphqlService, type GraphqlService } from "../graphql/create-graphql-service";
import type { ApiTasks } from "../tasks/api-tasks";
import { AccessControl } from "./access-control";
import { createApp } from "./create-app";
import { exportRoutes } from "./export-routes";
import { graphqlRoutes } from "./graphql-routes";
import { pageRoutes } from "./page-routes";
import { createRateLimiter } from "./rate-limiter";
import { collectServerMetrics } from "./server-metrics";
import type { ServerSettings } from "./server-settings";
import { statusRoutes } from "./status-routes";
import { tileRoutes } from "./tile-routes";
import { uploadRoutes } from "./upload-routes";

/** The caller opens these, and closes them after the server. */
export interface ServerResources {
  archive: Archive;
  /** For work that a client waits for. */
  runner: TaskRunner<ApiTasks>;
  /** For slow work, at a lower priority. */
  backgroundRunner: TaskRunner<ApiTasks>;
  /** A worker file that calls `answerWithChunks`. */
  exportWorkerUrl: URL;
  logger: FastifyBaseLogger;
}

export interface RunningServer {
  port: number;
  /** For the `beforeRefit` of a worker in this process. */
  prepareForRefit: GraphqlService["prepareForRefit"];
  /** Takes no more requests, and gives those under way a few seconds to finish. */
  close(): Promise<void>;
}

/** Below the 10 s after which Docker kills a container that was asked to stop. */
const GRACE_MS = 5000;

async function drain(app: FastifyInstance): Promise<void> {
  // A kept-alive connection that becomes idle during the wait would otherwise stay to its end.
  const sweep = setInterval(() => app.server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => {
    app.server.closeAllConnections();
    for (const socket of app.websocketServer.clients) socket.terminate();
  }, GRACE_MS);
  await app.close().finally(() => {
    clearInterval(sweep);
    clearTimeout(deadline);
  });
}

export async function startServer(
  settings: ServerSettings,
  { archive, runner, backgroundRunner, exportWorkerUrl, logger }: ServerResources,
): Promise<RunningServer> {
  const service = await createGraphqlService({
    archive,
    runner,
    backgroundRunner,
    basePath: settings.basePath,
    onInternalError: (error) => logger.error({ err: error }, "GraphQL operation failed"),
  });
  const app = await createApp(settings, logger);
  app.addHook("onClose", async () => service.close());
  const access = new AccessControl(settings);
  const context = { archive, settings, access, limitRate: await createRateLimiter(app, settings) };

  statusRoutes(app, context, collectServerMetrics(app, archive));
  await graphqlRoutes(app, context, service);
  await uploadRoutes(app, context);
  exportRoutes(app, context, exportWorkerUrl);
  tileRoutes(app, context, service.tasks);
  pageRoutes(app, settings);

  try {
    await app.listen({ host: settings.host, port: settings.port });
  } catch (error) {
    await app.close();
    throw error;
  }
  const { port } = app.server.address() as AddressInfo;
  return { port, prepareForRefit: service.prepareForRefit, close: () => drain(app) };
}
