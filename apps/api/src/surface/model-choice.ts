import type { ModelKind } from "@ionoscope/ionosphere";
import { Field, ID, InputType } from "type-graphql";
import { ApiError } from "../graphql/api-error";
import type { RequestContext } from "../graphql/request-context";
import { requireModel } from "../model/find-model";
import { ModelKindEnum } from "../model/model";
import { type SourceView, surfaceOf } from "./source-view";

@InputType({
  description: "One model by its id, or else the stored models of a kind, window after window.",
})
export class ModelChoice {
  @Field(() => ID, {
    nullable: true,
    description: "Of a stored model, or of one fitted on demand.",
  })
  id?: string | null;

  @Field(() => ModelKindEnum, { nullable: true, description: "Default: kriging." })
  kind?: ModelKind | null;

  @Field(() => String, {
    nullable: true,
    description: "This station's own fits. Default: the joint ones.",
  })
  station?: string | null;
}

export async function chooseSource(
  context: RequestContext,
  networkId: string,
  choice?: ModelChoice | null,
): Promise<SourceView> {
  const { id, kind, station } = choice ?? {};
  if (id == null) return surfaceOf(context.catalogue, networkId, kind ?? "kriging", station);
  if (kind != null || station != null) {
    throw new ApiError("BAD_USER_INPUT", "Choose a model by id, or by kind and station, not both.");
  }
  return requireModel(context, id);
}
