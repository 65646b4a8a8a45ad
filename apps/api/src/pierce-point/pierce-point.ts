import type { GpsSeconds } from "@ionoscope/gnss";
import { Field, Float, ObjectType } from "type-graphql";
import { defineConnection } from "../graphql/connection";
import { GpsTime } from "../graphql/scalars";
import type { SampleRow } from "../tasks/read-samples";
import { COLUMN_DESCRIPTIONS } from "../track/column-descriptions";
import { SAMPLE_ORDER } from "../track/track";
import type { TrackOrigin } from "../track/track-sources";

export type PiercePointView = SampleRow & Omit<TrackOrigin, "stations">;

@ObjectType({
  description: "One sample: where the ray from a satellite to a station crosses the thin shell.",
})
export class PiercePoint {
  @Field(() => GpsTime, { name: "time", description: "The epoch of the observation." })
  timeGps!: GpsSeconds;

  @Field(() => Float, { name: "latitude", description: COLUMN_DESCRIPTIONS.latitude })
  latitudeDeg!: number;

  @Field(() => Float, { name: "longitude", description: COLUMN_DESCRIPTIONS.longitude })
  longitudeDeg!: number;

  @Field(() => Float, { name: "azimuth", description: COLUMN_DESCRIPTIONS.azimuth })
  azimuthDeg!: number;

  @Field(() => Float, { name: "elevation", description: COLUMN_DESCRIPTIONS.elevation })
  elevationDeg!: number;

  @Field(() => Float, { name: "stec", description: COLUMN_DESCRIPTIONS.stec })
  stecTecu!: number;
}

export const PiercePointConnection = defineConnection("PiercePoint", PiercePoint, SAMPLE_ORDER);
