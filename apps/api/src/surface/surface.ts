import type { ModelKind } from "@ionoscope/ionosphere";
import { ArgsType, Field, ObjectType } from "type-graphql";
import { ModelKindEnum } from "../model/model";
import { VtecSource } from "./vtec-source";

@ObjectType({
  implements: VtecSource,
  description:
    "A network's stored models of one kind, window after window: VTEC at any place and time.",
})
export class Surface {
  @Field(() => ModelKindEnum, { description: "The models' kind." })
  kind!: ModelKind;
}

@ArgsType()
export class SurfaceArgs {
  @Field(() => ModelKindEnum, { defaultValue: "kriging", description: "The models' kind." })
  kind!: ModelKind;

  @Field(() => String, {
    nullable: true,
    description: "This station's own fits. Default, and always for kriging: the joint ones.",
  })
  station?: string | null;
}
