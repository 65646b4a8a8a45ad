import rateLimit from "@fastify/rate-limit";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { HttpError } from "./http-error";
import type { ServerSettings } from "./server-settings";

/** Counts one request against its client's allowance, and throws once that is spent. */
export type RateLimiter = (request: FastifyRequest, reply?: FastifyReply) => Promise<void>;

/**
 * Clients are told apart by `request.ip`, which comes from `X-Forwarded-For` only when the
 * connection is from a trusted proxy. HTTP requests and WebSocket messages share the allowance.
 */
export async function createRateLimiter(
  app: FastifyInstance,
  { requestsPerMinute, trustedProxies }: ServerSettings,
): Promise<RateLimiter> {
  if (requestsPerMinute === 0) return async () => {};
  await app.register(rateLimit, {
    global: false,
    max: requestsPerMinute,
    timeWindow: 60_000,
    cache: 50_000,
  });
  const count = app.createRateLimit();
  let proxyNoticed = trustedProxies.length > 0;

  return async (request, reply) => {
    if (!proxyNoticed && "x-forwarded-for" in request.headers) {
      proxyNoticed = true;
      request.log.warn(
        { client: request.ip },
        "X-Forwarded-For is ignored. If this client is your proxy, name it with --trust-proxy, or all visitors will share one rate limit.",
      );
    }
    const allowance = await count(request);
    if (allowance.isAllowed || !allowance.isExceeded) return;
    reply?.header("retry-after", allowance.ttlInSeconds);
    throw new HttpError(
      "RATE_LIMITED",
      `More than ${requestsPerMinute} requests in a minute. Try again in ${allowance.ttlInSeconds} s.`,
    );
  };
}
