import { ApiError } from "../graphql/api-error";
import type { RequestContext } from "../graphql/request-context";
import { decodeStudyId, isOnDemandId } from "../study/study-id";
import { studyOnDemand } from "../study/study-on-demand";
import { type ModelView, storedModelView } from "./model-view";

/** A fit on demand is fitted again if it has left the cache. */
export async function findModel(
  context: RequestContext,
  id: string,
): Promise<ModelView | undefined> {
  if (!isOnDemandId(id)) {
    const record = await context.catalogue.findModel(id);
    return record && storedModelView(record);
  }
  const decoded = decodeStudyId(id);
  if (!decoded) return undefined;
  const { fits } = await studyOnDemand(context, decoded.request);
  return fits.find(
    ({ kind, stationCode }) => kind === decoded.kind && stationCode === decoded.station,
  );
}

export async function requireModel(context: RequestContext, id: string): Promise<ModelView> {
  const model = await findModel(context, id);
  if (model) return model;
  throw new ApiError(
    "NOT_FOUND",
    `There is no model "${id}". Take an id from models, fit or study.`,
  );
}
