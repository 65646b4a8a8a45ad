import { ApolloServer } from "@apollo/server";
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from "@apollo/server/plugin/disabled";
import { fastifyApolloHandler } from "@as-integrations/fastify";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { LRUCache } from "lru-cache";
import type { GraphqlService } from "../graphql/create-graphql-service";
import { bearerToken } from "./access-control";
import { CompressibleBody, entityTag, markIfUnchanged } from "./compressible-body";
import { checkSocketOrigin, graphqlSocketHandler } from "./graphql-socket";
import type { RouteContext } from "./route-context";

/** Below this, compressing again costs less than a place in the cache. */
const MINIMUM_CACHED_BYTES = 8 * 1024;
const ANSWER_CACHE_BYTES = 64 * 2 ** 20;

interface EncodedAnswer {
  body: CompressibleBody;
  tag: string;
}

/** GraphQL over HTTP and WebSocket, at one address. */
export async function graphqlRoutes(
  app: FastifyInstance,
  context: RouteContext,
  service: GraphqlService,
): Promise<void> {
  const { settings, access, limitRate } = context;
  const apollo = new ApolloServer({
    ...service.apolloOptions,
    plugins: [
      ...(service.apolloOptions.plugins ?? []),
      // A stray APOLLO_KEY in the environment must not send anything out.
      ApolloServerPluginUsageReportingDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginCacheControlDisabled(),
    ],
    logger: app.log,
    stopOnTerminationSignals: false,
  });
  await apollo.start();
  app.addHook("onClose", () => apollo.stop());

  const handler = fastifyApolloHandler(apollo, {
    context: async ({ headers, socket }) =>
      service.contextFor({
        canWrite: access.mayWrite(bearerToken(headers.authorization)),
        hasLeft: () => socket.destroyed,
      }),
  });

  // Every visitor of the map gets the same large answers. Keyed by content, they cannot go stale.
  const answers = new LRUCache<string, EncodedAnswer>({
    maxSize: ANSWER_CACHE_BYTES,
    sizeCalculation: ({ body }, text) => body.bytes.length + text.length,
  });
  function answerOf(text: string): EncodedAnswer {
    const known = answers.get(text);
    if (known) return known;
    const bytes = Buffer.from(text);
    const answer = { body: new CompressibleBody(bytes, "quick"), tag: entityTag(bytes) };
    if (bytes.length >= MINIMUM_CACHED_BYTES) answers.set(text, answer);
    return answer;
  }
  async function encodeAnswer(
    request: FastifyRequest,
    reply: FastifyReply,
    payload: unknown,
  ): Promise<unknown> {
    if (typeof payload !== "string" || reply.statusCode !== 200) return payload;
    const { body, tag } = answerOf(payload);
    const revalidates = request.method === "GET";
    reply.header("cache-control", revalidates ? "private, no-cache" : "no-store");
    if (revalidates && markIfUnchanged(request, reply, tag)) return null;
    return body.encodedFor(request, reply);
  }

  const url = `${settings.basePath}/graphql`;
  app.post(url, { onRequest: [limitRate, access.requireRead], onSend: encodeAnswer }, handler);
  app.route({
    method: "GET",
    url,
    onRequest: [
      limitRate,
      async (request, reply) => {
        // A browser's WebSocket cannot send headers; its token comes in the first message.
        if (request.ws) return checkSocketOrigin(request, settings);
        if (!request.headers.accept?.includes("text/html")) return access.requireRead(request);
        const query = /\?.*/.exec(request.url)?.[0] ?? "";
        return reply.redirect(`${settings.basePath}/graphiql/${query}`);
      },
    ],
    onSend: encodeAnswer,
    handler,
    wsHandler: graphqlSocketHandler(context, service),
  });
}
