import { type Connection, connectionOf, pageRequestOf } from "../graphql/connection";
import type { RequestContext } from "../graphql/request-context";
import { type ModelFilterArgs, modelFilterOf } from "./model-filter";
import { type ModelView, storedModelPage } from "./model-view";

export async function modelPage(
  { catalogue, limits }: RequestContext,
  networkId: string,
  args: ModelFilterArgs,
): Promise<Connection<ModelView>> {
  const request = pageRequestOf(args, limits);
  const filter = await modelFilterOf(catalogue, networkId, args);
  return connectionOf(
    storedModelPage(await catalogue.modelPage(networkId, filter, request)),
    request,
  );
}
