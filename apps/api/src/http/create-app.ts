import { randomUUID } from "node:crypto";
import { IncomingMessage } from "node:http";
import cors from "@fastify/cors";
import websocket from "@fastify/websocket";
import { type FastifyBaseLogger, type FastifyInstance, fastify, LogController } from "fastify";
import { replyWithError, setErrorReplies } from "./error-replies";
import type { ServerSettings } from "./server-settings";

/** Of a GraphQL request, over HTTP or WebSocket. Uploads have their own limit. */
const MAX_MESSAGE_BYTES = 256 * 1024;
/** Longer than the slowest query may take. */
const IDLE_TIMEOUT_MS = 11 * 60_000;
const GOING_AWAY = 1001;

/** Java's HTTP client offers `Upgrade: h2c` with every request, which must be answered as usual. */
class WebSocketUpgradesOnly extends IncomingMessage {
  declare private upgradeOffered: boolean;

  get upgrade(): boolean {
    return this.upgradeOffered && this.headers.upgrade?.toLowerCase() === "websocket";
  }

  set upgrade(offered: boolean) {
    this.upgradeOffered = offered;
  }
}

function logRequests(app: FastifyInstance): void {
  app.addHook("onResponse", async (request, reply) => {
    const status = reply.statusCode;
    // A flood of refused requests must not become a flood of lines.
    const level = status >= 400 && status !== 429 ? "info" : "debug";
    request.log[level](
      {
        method: request.method,
        // Without the query, which may hold a token.
        path: request.url.split("?", 1)[0],
        status,
        client: request.ip,
        durationMs: Math.round(reply.elapsedTime),
      },
      "request",
    );
  });
}

/** Fastify with what all routes share: proxies, CORS, WebSocket, logging and errors. */
export async function createApp(
  { trustedProxies, corsOrigins }: ServerSettings,
  logger: FastifyBaseLogger,
): Promise<FastifyInstance> {
  const app: FastifyInstance = fastify({
    loggerInstance: logger,
    logController: new LogController({ disableRequestLogging: true }),
    genReqId: () => randomUUID(),
    trustProxy: trustedProxies.length > 0 && trustedProxies,
    bodyLimit: MAX_MESSAGE_BYTES,
    connectionTimeout: IDLE_TIMEOUT_MS,
    routerOptions: { maxParamLength: 1000 },
    frameworkErrors: replyWithError,
    http: { IncomingMessage: WebSocketUpgradesOnly },
  });
  setErrorReplies(app);
  logRequests(app);
  app.addHook("onRequest", async (_, reply) => {
    reply.header("x-content-type-options", "nosniff");
  });
  await app.register(websocket, {
    options: { maxPayload: MAX_MESSAGE_BYTES },
    errorHandler: (error, _socket, request) =>
      request.log.debug({ err: error }, "WebSocket failed"),
    preClose: async () => {
      for (const socket of app.websocketServer.clients) {
        socket.close(GOING_AWAY, "The server is stopping.");
      }
    },
  });
  await app.register(cors, {
    origin: corsOrigins.includes("*") ? "*" : corsOrigins.length > 0 && corsOrigins,
    methods: ["GET", "HEAD", "POST", "PUT"],
    exposedHeaders: ["content-disposition", "retry-after"],
    maxAge: 7200,
  });
  return app;
}
