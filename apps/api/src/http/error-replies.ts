import { ArchiveError } from "@ionoscope/archive";
import { InputError } from "@ionoscope/gnss";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { ApiError } from "../graphql/api-error";
import { publicError } from "../graphql/public-error";
import { HttpError, isHttpErrorCode } from "./http-error";

/** Time for a client that is still sending to read its refusal, before the connection is cut. */
const LINGER_MS = 5000;

/** Undefined for a fault of ours, whose text may name server paths. */
function asRefusal(error: unknown): HttpError | undefined {
  if (error instanceof HttpError) return error;
  if (error instanceof InputError || error instanceof ArchiveError || error instanceof ApiError) {
    const { message, extensions } = publicError(error, () => {});
    return isHttpErrorCode(extensions?.code) && extensions.code !== "INTERNAL_SERVER_ERROR"
      ? new HttpError(extensions.code, message)
      : undefined;
  }
  // Fastify's own refusals: malformed JSON, an unknown content type, too large a body.
  const { statusCode = 500, message = "" } = error as { statusCode?: number; message?: string };
  if (statusCode < 400 || statusCode >= 500) return undefined;
  return new HttpError(
    statusCode === 413 ? "LIMIT_EXCEEDED" : "BAD_USER_INPUT",
    message,
    statusCode,
  );
}

function discardRestOfBody({ raw }: FastifyRequest): void {
  if (raw.complete) return;
  raw.resume();
  setTimeout(() => raw.complete || raw.socket.destroy(), LINGER_MS).unref();
}

/** Every failure becomes `{error: {code, message}}`, or GraphQL's `errors` on its own route. */
export function replyWithError(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const known = asRefusal(error);
  if (!known || known.statusCode === 507) {
    const clientLeft = request.raw.socket.destroyed;
    request.log[clientLeft ? "debug" : "error"]({ err: error }, "request failed");
  }
  const { code, message, statusCode } =
    known ??
    new HttpError(
      "INTERNAL_SERVER_ERROR",
      `The server failed. Its log has the details, under ${request.id}.`,
    );
  discardRestOfBody(request);
  for (const header of ["content-encoding", "content-disposition", "etag"]) {
    reply.removeHeader(header).raw.removeHeader(header);
  }
  if (statusCode === 401) reply.header("www-authenticate", "Bearer");
  reply
    .code(statusCode)
    .type("application/json")
    .header("cache-control", "no-store")
    .send(
      request.url.split("?", 1)[0].endsWith("/graphql")
        ? { errors: [{ message, extensions: { code } }] }
        : { error: { code, message } },
    );
}

export function setErrorReplies(app: FastifyInstance): void {
  app.setErrorHandler(replyWithError);
  app.setNotFoundHandler(() => {
    throw new HttpError("NOT_FOUND", "There is nothing at this address.");
  });
}
