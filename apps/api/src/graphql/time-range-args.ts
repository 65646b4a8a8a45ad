import type { GpsSeconds } from "@ionoscope/gnss";
import { ArgsType, Field } from "type-graphql";
import { GpsTime } from "./scalars";

@ArgsType()
export class TimeRangeArgs {
  @Field(() => GpsTime, { nullable: true, description: "The start, which is included." })
  from?: GpsSeconds | null;

  @Field(() => GpsTime, { nullable: true, description: "The end, which is not included." })
  to?: GpsSeconds | null;
}
