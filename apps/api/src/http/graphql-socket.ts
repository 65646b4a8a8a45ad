import type { WebSocket } from "@fastify/websocket";
import type { FastifyRequest } from "fastify";
import { GraphQLError } from "graphql";
import { CloseCode, type Context, makeServer } from "graphql-ws";
import type { GraphqlService } from "../graphql/create-graphql-service";
import { bearerToken } from "./access-control";
import { HttpError } from "./http-error";
import type { RouteContext } from "./route-context";
import type { ServerSettings } from "./server-settings";

const MAX_OPERATIONS_PER_SOCKET = 20;
/** A client that asks and does not read would otherwise fill the server's memory. */
const MAX_UNSENT_BYTES = 32 * 2 ** 20;
/** Below the 60 s after which nginx drops a silent connection. */
const PING_INTERVAL_MS = 25_000;
const TRY_AGAIN_LATER = 1013;

type SocketContext = Context<Record<string, unknown> | undefined, FastifyRequest>;

/** Browsers apply no CORS to WebSockets, so the server has to. */
export function checkSocketOrigin(request: FastifyRequest, { corsOrigins }: ServerSettings): void {
  const { origin } = request.headers;
  if (origin === undefined || corsOrigins.includes("*") || corsOrigins.includes(origin)) return;
  // A proxy may pass the host on without its port.
  if (URL.canParse(origin)) {
    const { host, hostname } = new URL(origin);
    if (request.host === host || request.host === hostname) return;
  }
  throw new HttpError(
    "FORBIDDEN_ORIGIN",
    "Pages of this origin may not connect. Allow it with --cors-origin; a proxy must pass on the Host header.",
  );
}

function tokenOf({ connectionParams, extra }: SocketContext): string | undefined {
  return bearerToken(
    connectionParams?.authorization ??
      connectionParams?.Authorization ??
      extra.headers.authorization,
  );
}

function dropWhenSilent(socket: WebSocket): void {
  let answered = true;
  socket.on("pong", () => {
    answered = true;
  });
  const timer = setInterval(() => {
    if (answered) socket.ping();
    else socket.terminate();
    answered = false;
  }, PING_INTERVAL_MS);
  socket.once("close", () => clearInterval(timer));
}

/** The graphql-ws protocol, under the same token, cost and rate rules as HTTP. */
export function graphqlSocketHandler(
  { access, limitRate }: RouteContext,
  service: GraphqlService,
): (socket: WebSocket, request: FastifyRequest) => void {
  const server = makeServer<SocketContext["connectionParams"], FastifyRequest>({
    onConnect: (context) => access.mayRead(tokenOf(context)),
    onSubscribe: (context, _id, operation) => {
      if (Object.keys(context.subscriptions).length > MAX_OPERATIONS_PER_SOCKET) {
        const message = `A connection may run ${MAX_OPERATIONS_PER_SOCKET} operations at a time.`;
        return [new GraphQLError(message, { extensions: { code: "LIMIT_EXCEEDED" } })];
      }
      return service.prepareOperation(operation, { canWrite: access.mayWrite(tokenOf(context)) });
    },
    onNext: (_context, _id, _operation, _args, { data, errors }) => ({
      data,
      errors: errors?.map((error) => service.formatError(error)),
    }),
    onError: (_context, _id, _operation, errors) =>
      errors.map((error) => service.formatError(error)),
  });

  return (socket, request) => {
    const fail = (error: unknown): void => {
      if (error instanceof HttpError) {
        socket.close(TRY_AGAIN_LATER, error.message);
        return;
      }
      request.log.error({ err: error }, "WebSocket operation failed");
      socket.close(CloseCode.InternalServerError, "The server failed.");
    };
    const closed = server.opened(
      {
        protocol: socket.protocol,
        send: (message) => {
          if (socket.bufferedAmount > MAX_UNSENT_BYTES) socket.terminate();
          else if (socket.readyState === socket.OPEN) socket.send(message);
        },
        close: (code, reason) => socket.close(code, reason),
        onMessage: (handle) =>
          socket.on("message", (message) => {
            limitRate(request)
              .then(() => (socket.readyState === socket.OPEN ? handle(String(message)) : undefined))
              .catch(fail);
          }),
      },
      request,
    );
    socket.once("close", (code, reason) => closed(code, String(reason)).catch(fail));
    dropWhenSilent(socket);
  };
}
