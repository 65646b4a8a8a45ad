import type { GpsSeconds } from "@ionoscope/gnss";
import { ACTIVITY_THRESHOLDS, type ActivityLevel } from "@ionoscope/ionosphere";
import { Field, Float, ObjectType } from "type-graphql";
import { defineEnum } from "../graphql/define-enum";
import { GpsTime } from "../graphql/scalars";

const { rotiTecuPerMin: roti, gradientMmPerKm: gradient } = ACTIVITY_THRESHOLDS;

const ActivityLevelEnum = defineEnum<ActivityLevel>(
  "ActivityLevel",
  "The worse of what ROTI and the gradient say.",
  {
    quiet: "Both are below the thresholds of `moderate`.",
    moderate: `ROTI reaches ${roti.moderate} TECU/min, or the gradient ${gradient.moderate} mm/km.`,
    disturbed: `ROTI reaches ${roti.disturbed} TECU/min, or the gradient ${gradient.disturbed} mm/km.`,
  },
);

@ObjectType({ description: "The state of the ionosphere over a network in one hour." })
export class Activity {
  @Field(() => GpsTime, { name: "start", description: "The start of the hour." })
  startGps!: GpsSeconds;

  @Field(() => GpsTime, { name: "end", description: "The end of the hour." })
  endGps!: GpsSeconds;

  @Field(() => ActivityLevelEnum, { description: "The level." })
  level!: ActivityLevel;

  @Field(() => Float, {
    name: "roti",
    nullable: true,
    description: "The 95th percentile over the hour's pierce points, in TECU/min.",
  })
  rotiTecuPerMin!: number | null;

  @Field(() => Float, {
    name: "gradient",
    nullable: true,
    description: "The 95th percentile over the hour's pierce points, in mm/km of L1 delay.",
  })
  gradientMmPerKm!: number | null;
}
