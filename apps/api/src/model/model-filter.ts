import type { ModelFilter } from "@ionoscope/archive";
import type { GpsSeconds } from "@ionoscope/gnss";
import type { ModelKind } from "@ionoscope/ionosphere";
import { ArgsType, Field, InputType } from "type-graphql";
import type { CatalogueReader } from "../graphql/catalogue-reader";
import { PageArgs } from "../graphql/connection";
import { GpsTime } from "../graphql/scalars";
import { openWindowOf } from "../graphql/time-range";
import { ModelKindEnum } from "./model";

@InputType("ModelFilter", {
  description: "Which models are wanted. Each must meet every condition.",
})
class ModelFilterInput {
  @Field(() => GpsTime, { nullable: true, description: "Its window ends after this time." })
  from?: GpsSeconds | null;

  @Field(() => GpsTime, { nullable: true, description: "Its window starts before this time." })
  to?: GpsSeconds | null;

  @Field(() => GpsTime, { nullable: true, description: "Its window holds this time." })
  at?: GpsSeconds | null;

  @Field(() => [ModelKindEnum], { nullable: true, description: "Of one of these kinds." })
  kinds?: ModelKind[] | null;

  @Field(() => [String], { nullable: true, description: "Fitted to one of these stations alone." })
  stations?: string[] | null;

  @Field(() => Boolean, {
    nullable: true,
    description:
      "True: only joint fits, or with `stations`, the joint fits as well. False: only single-station fits.",
  })
  joint?: boolean | null;
}

@ArgsType()
export class ModelFilterArgs extends PageArgs {
  @Field(() => ModelFilterInput, { nullable: true, description: "Default: every model." })
  filter?: ModelFilterInput | null;

  @Field(() => Boolean, { defaultValue: false, description: "Reverses the order." })
  newestFirst!: boolean;
}

export async function modelFilterOf(
  catalogue: CatalogueReader,
  networkId: string,
  { filter, newestFirst }: ModelFilterArgs,
): Promise<ModelFilter> {
  await catalogue.network(networkId);
  return {
    window: openWindowOf(filter ?? {}),
    atGps: filter?.at ?? undefined,
    kinds: filter?.kinds ? [...new Set(filter.kinds)] : undefined,
    stations: await catalogue.stationCodes(networkId, filter?.stations),
    joint: filter?.joint ?? undefined,
    newestFirst,
  };
}
