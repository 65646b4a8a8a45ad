import type { GpsSeconds } from "@ionoscope/gnss";
import { Field, Float, Int, ObjectType } from "type-graphql";
import { defineConnection } from "../graphql/connection";
import { defineEnum } from "../graphql/define-enum";
import { GpsTime } from "../graphql/scalars";
import { Model } from "../model/model";
import type { ModelView } from "../model/model-view";
import type { PiercePointView } from "../pierce-point/pierce-point";
import type { ResidualGrouping, ResidualSummary } from "../tasks/summarise-residuals";
import { SAMPLE_ORDER } from "../track/track";

export type ResidualView = PiercePointView & { model: ModelView };

@ObjectType({ description: "What a model leaves unexplained of one sample that it was fitted to." })
export class Residual {
  @Field(() => GpsTime, { name: "time", description: "The epoch of the observation." })
  timeGps!: GpsSeconds;

  @Field(() => Model, { description: "The model." })
  model!: ModelView;
}

export const ResidualConnection = defineConnection("Residual", Residual, SAMPLE_ORDER);

export const ResidualGroupingEnum = defineEnum<ResidualGrouping>(
  "ResidualGrouping",
  "How residuals are split into groups.",
  {
    station: "By station: `DELF`.",
    satellite: "By satellite: `G07`.",
    system: "By constellation: `G`.",
    hour: "By hour: `2021-01-01T16:00:00`.",
    elevation: "By ten degrees of elevation: `20-30`.",
  },
);

@ObjectType({ description: "A summary of a group of slant residuals." })
export class ResidualStatistics implements ResidualSummary {
  @Field(() => String, { nullable: true, description: "Null without `groupBy`." })
  group!: string | null;

  @Field(() => Int, { description: "The number of residuals." })
  count!: number;

  @Field(() => Float, { description: "Their mean, in TECU." })
  mean!: number;

  @Field(() => Float, { description: "Their root mean square, in TECU." })
  rms!: number;

  @Field(() => Float, { description: "The lowest, in TECU." })
  min!: number;

  @Field(() => Float, { description: "The highest, in TECU." })
  max!: number;
}
