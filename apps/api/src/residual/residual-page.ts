import type { Connection } from "../graphql/connection";
import type { RequestContext } from "../graphql/request-context";
import type { ModelView } from "../model/model-view";
import {
  type SampleFilter,
  type SamplePageArgs,
  type SampleScope,
  scopeOf,
} from "../track/sample-filter";
import { piercePointPage } from "../track/sample-pages";
import type { ResidualView } from "./residual";

/** The samples that a model was fitted to, as far as they meet the filter. */
export function residualScope(
  context: RequestContext,
  model: ModelView,
  filter?: SampleFilter | null,
): Promise<SampleScope> {
  const { networkId, shape, stations, satellitesByStation, window, source: ofModel } = model;
  return scopeOf(
    context,
    { networkId, shape, stations, satellitesByStation, window, ofModel },
    filter,
  );
}

export async function residualPage(
  context: RequestContext,
  model: ModelView,
  args: SamplePageArgs,
): Promise<Connection<ResidualView>> {
  const points = await piercePointPage(
    context,
    await residualScope(context, model, args.filter),
    args,
  );
  for (const point of points.nodes) Object.assign(point, { model });
  return points as Connection<ResidualView>;
}
