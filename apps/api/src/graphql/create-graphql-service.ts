import "reflect-metadata";
import { type ApolloServerOptions, type ApolloServerPlugin, HeaderMap } from "@apollo/server";
import { ApolloServerPluginLandingPageDisabled } from "@apollo/server/plugin/disabled";
import { createPubSub } from "@graphql-yoga/subscription";
import type { Archive, ModelsEvent } from "@ionoscope/archive";
import type { TaskRunner } from "@ionoscope/pipeline";
import {
  type DocumentNode,
  type ExecutionArgs,
  GraphQLError,
  type GraphQLFormattedError,
  type GraphQLSchema,
  OperationTypeNode,
  parse,
} from "graphql";
import { PopularTasks } from "../scheduling/popular-tasks";
import { TaskCache } from "../scheduling/task-cache";
import type { ApiTasks } from "../tasks/api-tasks";
import { ApiError } from "./api-error";
import { apiSchema } from "./api-schema";
import { createOperationCheck, type Operation } from "./check-operation";
import { publicError } from "./public-error";
import { DEFAULT_QUERY_LIMITS, type QueryLimits } from "./query-limits";
import { RecentCatalogue } from "./recent-catalogue";
import { type Caller, RequestContext, type SharedState } from "./request-context";

export interface GraphqlServiceOptions {
  archive: Archive;
  /** With three threads or more: fits take one at most, and so do kriging residuals. */
  runner: TaskRunner<ApiTasks>;
  /** For the left-out scores, which take long, and for work ahead of a refit. Default: `runner`. */
  backgroundRunner?: TaskRunner<ApiTasks>;
  basePath?: string;
  limits?: Partial<QueryLimits>;
  /** Gets what is masked from clients. */
  onInternalError(error: unknown): void;
}

export interface GraphqlService {
  schema: GraphQLSchema;
  apolloOptions: ApolloServerOptions<RequestContext> & { schema: GraphQLSchema };
  /** Shared with the tiles. */
  tasks: TaskCache;
  prepareForRefit: PopularTasks["prepareForRefit"];
  contextFor(caller: Caller): RequestContext;
  /** Parses and checks an operation that does not come through Apollo. */
  prepareOperation(
    request: Omit<Operation, "document"> & { query: string },
    caller: Caller,
  ): ExecutionArgs | readonly GraphQLError[];
  formatError(error: unknown): GraphQLFormattedError;
  close(): void;
}

const PARSE_OPTIONS = { maxTokens: 10_000 };

export async function createGraphqlService(
  options: GraphqlServiceOptions,
): Promise<GraphqlService> {
  const { archive, runner, backgroundRunner = runner, basePath = "" } = options;
  const limits = { ...DEFAULT_QUERY_LIMITS, ...options.limits };
  const schema = apiSchema();
  const check = createOperationCheck(schema, limits);
  const formatError = (error: unknown): GraphQLFormattedError =>
    publicError(error, options.onInternalError);

  const events = createPubSub<{ models: [ModelsEvent] }>();
  const tasks = new TaskCache(runner, backgroundRunner);
  const shared: SharedState = {
    archive,
    basePath,
    limits,
    tasks,
    popular: new PopularTasks(tasks),
    recent: new RecentCatalogue(archive),
    modelEvents: () => events.subscribe("models"),
  };
  const stopListening = await archive.onModels((event) => events.publish("models", event));
  const contextFor = (caller: Caller): RequestContext => new RequestContext(shared, caller);

  const checks: ApolloServerPlugin<RequestContext> = {
    requestDidStart: async () => ({
      async responseForOperation({ document, operation, request, contextValue }) {
        const errors =
          operation?.operation === OperationTypeNode.SUBSCRIPTION
            ? [new ApiError("BAD_USER_INPUT", "Subscribe over WebSocket, with graphql-ws.")]
            : check({ ...request, document }, contextValue.caller.canWrite);
        if (errors.length === 0) return null;
        const status = errors[0].extensions.code === "UNAUTHENTICATED" ? 401 : 400;
        return {
          http: { status, headers: new HeaderMap() },
          body: { kind: "single", singleResult: { errors: errors.map(formatError) } },
        };
      },
    }),
  };

  return {
    schema,
    apolloOptions: {
      schema,
      plugins: [checks, ApolloServerPluginLandingPageDisabled()],
      // `checks` validates instead, after it has refused documents too large to validate quickly.
      dangerouslyDisableValidation: true,
      parseOptions: PARSE_OPTIONS,
      introspection: true,
      persistedQueries: false,
      includeStacktraceInErrorResponses: false,
      formatError: (_formatted, error) => formatError(error),
    },
    tasks,
    prepareForRefit: (...refit) => shared.popular.prepareForRefit(...refit),
    contextFor,
    prepareOperation({ query, operationName, variables }, caller) {
      let document: DocumentNode;
      try {
        document = parse(query, PARSE_OPTIONS);
      } catch (error) {
        const extensions = { code: "GRAPHQL_PARSE_FAILED" };
        return [new GraphQLError((error as Error).message, { extensions })];
      }
      const errors = check({ document, operationName, variables }, caller.canWrite);
      if (errors.length > 0) return errors;
      const contextValue = contextFor(caller);
      return { schema, document, operationName, variableValues: variables, contextValue };
    },
    formatError,
    close: stopListening,
  };
}
