import type { FastifyInstance } from "fastify";
import type { Registry } from "prom-client";
import { HttpError } from "./http-error";
import type { RouteContext } from "./route-context";

/** What the server says about itself: to the page, to a supervisor and to Prometheus. */
export function statusRoutes(
  app: FastifyInstance,
  { archive, settings, access, limitRate }: RouteContext,
  metrics: Registry,
): void {
  const { basePath, version, uploadLimitBytes, embedParents, basemap } = settings;

  app.get(`${basePath}/config.json`, async (_, reply) => {
    reply.header("cache-control", "no-cache");
    const { readRequiresToken, writesEnabled } = access;
    return { version, readRequiresToken, writesEnabled, uploadLimitBytes, embedParents, basemap };
  });

  // The route is not rate limited, so requests that arrive together share one check.
  let runningCheck: Promise<void> | undefined;
  // Also at the root, so that a container's health check need not know the base path.
  for (const path of new Set([`${basePath}/healthz`, "/healthz"])) {
    app.get(path, async (request, reply) => {
      runningCheck ??= archive.checkHealth().finally(() => {
        runningCheck = undefined;
      });
      await runningCheck.catch((error: unknown) => {
        request.log.error({ err: error }, "health check failed");
        throw new HttpError("UNHEALTHY", "The archive does not answer.");
      });
      reply.header("cache-control", "no-store");
      return { status: "ok" };
    });
  }

  app.get(
    `${basePath}/metrics`,
    { onRequest: [limitRate, access.requireRead] },
    async (_, reply) => {
      const text = await metrics.metrics();
      return reply.type(metrics.contentType).header("cache-control", "no-store").send(text);
    },
  );
}
